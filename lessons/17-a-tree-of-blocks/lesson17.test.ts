import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reference from "#earlier/17-a-tree-of-blocks";
import { type Token, tokensOf, UnexpectedToken } from "#given/tokens";
import * as exercise from "../../exercises/17-a-tree-of-blocks.ts";
import { programs } from "../16-indent-and-dedent/programs.ts";
import { forAll, textOf, unchanging } from "../generated.ts";
import { showing } from "../support/showing.ts";
import * as printers from "./printers.ts";

const node = (text: string, ...body: object[]) => ({ text, body });

/** The tree, or a few words on the token that was thrown. */
function outcome(parser: (tokens: Token[]) => object, source: string) {
  try {
    return unchanging(parser)(tokensOf(source));
  } catch (error) {
    if (!(error instanceof UnexpectedToken)) throw error;
    return `${error.token?.type} ${error.token?.line}`;
  }
}

const inWords = (token: string | null) =>
  token ? `an UnexpectedToken for the ${token.replace(" ", " on line ")}` : "a tree";

/** `wanted` is null for a source that the grammar allows. */
function expectThrown(source: string, result: object | string, wanted: string | null) {
  const thrown = typeof result === "string" ? result : null;
  let message = "parse threw, but with the wrong token.";
  if (!wanted) message = "parse threw, but this program fits the grammar.";
  if (!thrown) message = "parse gave a tree, but this program does not fit the grammar.";
  showing(
    () => expect(thrown).toBe(wanted),
    () => ({
      message,
      sections: {
        Source: [JSON.stringify(source)],
        Expected: [inWords(wanted)],
        Actual: [inWords(thrown)],
      },
    }),
  );
}

function parsed(source: string) {
  const tree = outcome(exercise.parse, source);
  expectThrown(source, tree, null);
  return tree;
}

function refuses(source: string, token: string) {
  expectThrown(source, outcome(exercise.parse, source), token);
}

function agrees(source: string) {
  const expected = outcome(reference.parse, source);
  if (typeof expected === "string") refuses(source, expected);
  else expect(parsed(source)).toMatchObject(expected);
}

describe("step 1: parse the blocks", () => {
  it("a file is a list of statements", () => {
    expect(parsed("pour()\nrest()")).toMatchObject([node("pour()"), node("rest()")]);
    expect(parsed("")).toEqual([]);
  });

  it("a colon in the middle of a line makes no header", () => {
    expect(parsed("pour()\nif hot: rest()")).toMatchObject([
      node("pour()"),
      node("if hot: rest()"),
    ]);
  });

  it("comments and empty lines are kept", () => {
    expect(parsed("pour()  # now\n\nrest()")).toMatchObject([
      node("pour()  # now"),
      node(""),
      node("rest()"),
    ]);
    expect(parsed("# wait\n\n")).toMatchObject([node("# wait"), node("")]);
  });

  it("nothing is trimmed from a comment", () => {
    expect(parsed("a # b \n# c ")).toMatchObject([node("a # b "), node("# c ")]);
  });

  it("a stray INDENT has no place", () => {
    refuses("pour()\n    serve()", "INDENT 2");
    refuses(" pour()", "INDENT 1");
  });

  it("an ERROR has no place", () => {
    refuses("(", "ERROR 1");
    refuses("a\nb)", "ERROR 2");
  });

  it("a header holds its block", () => {
    expect(parsed("if hot:\n  pour()\n  serve()\nrest()")).toMatchObject([
      node("if hot:", node("pour()"), node("serve()")),
      node("rest()"),
    ]);
  });

  it("a block can hold blocks", () => {
    expect(parsed("if a:\n if b:\n  c\n d\ne")).toMatchObject([
      node("if a:", node("if b:", node("c")), node("d")),
      node("e"),
    ]);
  });

  it("a header may have a comment after its colon", () => {
    expect(parsed("if hot:  # or warm\n  pour()\n\nrest()")).toMatchObject([
      node("if hot:  # or warm", node("pour()")),
      node(""),
      node("rest()"),
    ]);
  });

  it("a colon at the end of a comment makes no header", () => {
    expect(parsed("if a:\n # first:\n b # then:\n c")).toMatchObject([
      node("if a:", node("# first:"), node("b # then:"), node("c")),
    ]);
  });

  it("a # inside a string starts no comment", () => {
    expect(parsed("if a == '#':\n b\nc = 'd: # e'")).toMatchObject([
      node("if a == '#':", node("b")),
      node("c = 'd: # e'"),
    ]);
  });

  it("only a header can have a block", () => {
    refuses("if hot:\n  pour()\n    serve()", "INDENT 3");
  });

  it("a header must have a block", () => {
    refuses("if hot:\npour()", "CODE 2");
    refuses("if hot:", "ENDMARKER 2");
    refuses("if a:\n  if b:\nc", "DEDENT 3");
  });

  it("an ERROR has no place in a block either", () => {
    refuses("if a:\n    b\n  c", "ERROR 3");
    refuses("if a:\n  b(", "ERROR 2");
  });

  it("agrees with the reference on generated sources", () => {
    forAll(textOf(["\na", "\n a", "\n", " ", "#", "\n'#'", "\nb[1:]", "("], 8), agrees, 30);
    const soup = textOf(["\na", "\n a", "\n  a", ":", ":\n a", ":\n   a", "\n", "#", "("], 8);
    forAll(fc.oneof(soup, programs), agrees, 70);
  });
});

describe("step 2 (optional): test a printer", () => {
  it("a right printer passes, whatever its layout", () => {
    expect(exercise.roundTrips(printers.withTabs, "if a:\n  b\nc")).toBe(true);
    expect(exercise.roundTrips(printers.withOddLayout, "if a:\n  b\n\n  c")).toBe(true);
  });

  it("a printer that loses or adds a statement fails", () => {
    expect(exercise.roundTrips(printers.forgetsComments, "if a:\n  # b\n  c")).toBe(false);
    expect(exercise.roundTrips(printers.dropsEmptyLines, "a\n\nb")).toBe(false);
    expect(exercise.roundTrips(printers.addsAStatement, "a")).toBe(false);
  });

  it("only what the printer prints is judged", () => {
    expect(exercise.roundTrips(() => "pour()\n", "pour()")).toBe(true);
    expect(exercise.roundTrips(() => "pour()\n", "rest()")).toBe(false);
  });

  it("a printer that alters a string fails", () => {
    expect(exercise.roundTrips(printers.indentsEveryLine, "if a:\n '''\n'''")).toBe(false);
  });

  it("a printer that alters only some spaces in a statement fails", () => {
    expect(exercise.roundTrips(printers.squeezesSpaces, "a = '1  2'")).toBe(false);
    expect(exercise.roundTrips(printers.trimsLines, "a  # b ")).toBe(false);
  });

  it("a printer that loses only the last empty line fails", () => {
    expect(exercise.roundTrips(printers.dropsEmptyLines, "a\n\n")).toBe(false);
  });

  it("a printer that moves a statement to another block fails", () => {
    expect(exercise.roundTrips(printers.stepsBackOneLevel, "if a:\n if b:\n  c\nd")).toBe(false);
  });

  it("a printer whose text does not parse fails", () => {
    const source = "if a:\n if b:\n  if c:\n   d";
    expect(exercise.roundTrips(printers.stopsAtTwoLevels, source)).toBe(false);
  });

  it("a printer that throws fails", () => {
    expect(exercise.roundTrips(printers.throws, "a")).toBe(false);
  });

  it("a printer cannot pass by changing the tree to suit its text", () => {
    expect(exercise.roundTrips(printers.reversesInPlace, "a\nb")).toBe(false);
  });

  it("agrees with the reference on generated programs", () => {
    const all = Object.values(printers);
    forAll(
      fc.tuple(programs, fc.nat(all.length - 1)),
      ([source, index]) => {
        const expected = reference.roundTrips(all[index], source);
        expect(exercise.roundTrips(all[index], source)).toBe(expected);
      },
      35,
    );
  });
});

describe("step 3 (optional): choose the inputs", () => {
  function oneCatches(printer: reference.Printer) {
    const caught = exercise.testPrograms().some((source) => !reference.roundTrips(printer, source));
    showing(
      () => expect(caught).toBe(true),
      () => ({
        message: "This printer survives the round trip on all your programs.",
        sections: {},
      }),
    );
  }

  it("every program parses", () => {
    for (const source of exercise.testPrograms()) {
      const result = outcome(reference.parse, source);
      showing(
        () => expect(typeof result).toBe("object"),
        () => ({
          message: "One of your programs does not parse.",
          sections: { Program: source.split("\n"), Parsing: [`gives ${inWords(`${result}`)}`] },
          hasInput: true,
        }),
      );
    }
  });

  it("a program catches the printer that forgets comments", () => {
    oneCatches(printers.forgetsComments);
  });

  it("a program catches the printer that indents every physical line", () => {
    oneCatches(printers.indentsEveryLine);
  });

  it("a program catches the printer that stops at two units", () => {
    oneCatches(printers.stopsAtTwoLevels);
  });

  it("a program catches the printer that closes only one block", () => {
    oneCatches(printers.stepsBackOneLevel);
  });
});

describe("step 4 (optional): a printer of your own", () => {
  const printed = (source: string, unit: string) =>
    unchanging(exercise.printTree)(exercise.parse(tokensOf(source)), unit);

  it("each statement has a line", () => {
    expect(printed("pour()  # now\nrest()", "  ")).toBe("pour()  # now\nrest()\n");
  });

  it("an empty tree gives no lines", () => {
    expect(printed("", "  ")).toBe("");
  });

  it("a block is one unit further in than its header", () => {
    expect(printed("if a:\n b\n # c\n d\ne", "    ")).toBe("if a:\n    b\n    # c\n    d\ne\n");
  });

  it("each block adds one more unit", () => {
    expect(printed("if a:\n if b:\n  if c:\n   d", "\t")).toBe(
      "if a:\n\tif b:\n\t\tif c:\n\t\t\td\n",
    );
  });

  it("an empty line has no indent", () => {
    expect(printed("if a:\n if b:\n     c\n\n d", "\t")).toBe("if a:\n\tif b:\n\t\tc\n\n\td\n");
  });

  it("every empty line is kept, at either end too", () => {
    const source = "\n\na\n\n\n\nb\n\n\n";
    expect(printed(source, "  ")).toBe(source);
  });

  it("the inside of a string stays as it is", () => {
    expect(printed("if a:\n say('''x\n y''')", "    ")).toBe("if a:\n    say('''x\n y''')\n");
  });

  it("agrees with the reference on generated programs", () => {
    forAll(
      fc.tuple(programs, fc.constantFrom("  ", "    ", "\t", " ")),
      ([source, unit]) => {
        const expected = reference.reindent(source, unit);
        expect(printed(source, unit)).toBe(expected);
      },
      35,
    );
  });
});
