import { describe, expect, it } from "vitest";
import { findLessons } from "../../book/catalogue.ts";
import { readIfPresent, readText } from "../../book/files.ts";
import { createLoader } from "../../book/loader.ts";
import { starterOf } from "../../book/starter.ts";
import { borrowUnbegun } from "./borrow.ts";

const loaderWith = (modules: Record<string, string>) =>
  createLoader({ read: (path) => modules[path] ?? readIfPresent(path) });

it.each(findLessons())("runs the starter of $id as its solution runs", (lesson) => {
  const { paths } = lesson;
  const solution = readText(paths.solution);
  const rows = (modules: Record<string, string>) => {
    const { run } = loaderWith(modules)(paths.run) as { run: (source: string) => unknown };
    return run(readText(paths.sample));
  };
  const { modules } = borrowUnbegun(paths, starterOf(lesson), solution);
  expect(rows(modules)).toEqual(rows({ [paths.exercise]: solution }));
  expect(borrowUnbegun(paths, solution, solution).borrowed).toEqual([]);
});

it("has a borrowed method use its `super`, and the learner's classes", () => {
  const paths = { exercise: "exercises/x.ts", solution: "solutions/x.ts" };
  const file = (body: string, size: number) => `import { Base } from "#earlier/base";
    export class Box { size = ${size}; }
    export class Maker extends Base { make() { ${body} } }`;
  const solution = file("return [super.make(), new Box().size];", 1);
  const { modules } = borrowUnbegun(paths, file("todo(1);", 2), solution);
  const base = { "solutions/base.ts": 'export class Base { make() { return "base"; } }' };
  const { Maker } = Object(loaderWith({ ...modules, ...base })(paths.exercise));
  expect([new Maker().make(), new Maker().make()]).toEqual([
    ["base", 2],
    ["base", 2],
  ]);
});

describe("a half-written file", () => {
  const paths = { exercise: "exercises/x.ts", solution: "solutions/x.ts" };
  const solution = `
    export function one() { return 1; }
    export function* all(last = 3) { yield one(); yield helper(); yield last; }
    function helper() { return 2; }
    export class Box { size = 5; twice() { return 2 * this.get(); } get() { return this.size; } }`;
  type Module = {
    one?: () => number;
    all: (last?: number) => Iterable<number>;
    Box: new () => { twice(): number };
  };
  const borrow = (source: string) => {
    const { modules, borrowed } = borrowUnbegun(paths, source, solution);
    return {
      borrowed,
      text: modules[paths.exercise],
      ...(loaderWith(modules)(paths.exercise) as Module),
    };
  };
  const source = `export const one = () => 100;
    export function* all(last = 3) {
      // Step 2: a note of the learner's is no beginning.
      todo(2)
    }
    function helper() { return "something else"; }
    export class Box { size = 7; twice() { todo(3); } get() { return -this.size; } }`;

  it("has what is borrowed call the learner's functions, but not their helpers", () => {
    const { borrowed, all, Box } = borrow(source);
    expect(borrowed).toEqual(["all", "Box.twice"]);
    expect([[...all()], [...all(9)], new Box().twice()]).toEqual([[100, 2, 3], [100, 2, 9], -14]);
  });

  it("keeps its line numbers", () => {
    expect(borrow(source).text.split("\n").slice(5, 6)).toEqual(source.split("\n").slice(5, 6));
  });

  it("borrows nothing for a function with code beside its todo()", () => {
    expect(borrow(source.replace("todo(2)", "yield 1; todo(2)")).borrowed).toEqual(["Box.twice"]);
  });

  it("borrows nothing for a function that the file lacks", () => {
    const { borrowed, all } = borrow("export function one() { return 8; }");
    expect([borrowed, all]).toEqual([[], undefined]);
  });
});
