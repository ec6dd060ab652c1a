import type { LogicalLine } from "#earlier/09-logical-lines";
import { STACK_LIMIT, type Width } from "#earlier/10-indent-stack";
import { COMPLAINTS, type Complaint } from "#earlier/12-check-real-code";
import type { Blocks } from "./blocks.ts";
import { either, type Finding } from "./diagnostic.ts";
import { listsExceptions } from "./slips.ts";
import { describeLead } from "./wording.ts";

export const NO_BODY = "expected an indented block";

type Advice = Omit<Finding, "kind" | "message">;

function aboutWidths(cause: string, { wide }: Width, blocks: Blocks): Advice {
  const validWidths = blocks.widths();
  const { openerLine } = blocks.top();
  const help = `${cause} Valid widths here: ${either(validWidths)}; this line has ${wide}.`;
  return openerLine === undefined ? { help, validWidths } : { help, openerLine, validWidths };
}

function aboutBody(cause: string, header: LogicalLine, blocks: Blocks): Advice {
  const { wide } = blocks.top().width;
  const help = `${cause} Valid widths here: more than ${wide}, such as ${wide + blocks.step}.`;
  return { help, openerLine: header.line };
}

function aboutDecorator(decorator: LogicalLine, blocks: Blocks): Advice {
  const { wide } = blocks.top().width;
  const cause = `The decorator on line ${decorator.line} needs a 'def' or 'class' in line with it.`;
  const help = `${cause} Valid widths here: ${wide}.`;
  return { help, openerLine: decorator.line, validWidths: [wide] };
}

/** The help for a TabError. Its width can be a valid one, so to list those would only puzzle. */
export function aboutTabs(line: LogicalLine, previous: LogicalLine | null): string {
  if (previous === null)
    return "This line's depth depends on how wide a tab is. Use only spaces, or only tabs.";
  const [own, above] = [line, previous].map(({ indent }) => describeLead(indent));
  return (
    `Line ${line.line} has ${own} where line ${previous.line} has ${above}, so its depth depends ` +
    "on how wide a tab is. Use only spaces, or only tabs."
  );
}

function causeOf(complaint: Complaint, previous: LogicalLine | null): string {
  if (complaint.message === COMPLAINTS.unmatched.message) {
    return "A line that steps back must line up with a block that is still open.";
  }
  if (previous === null) return "The first statement of a file starts at the margin.";
  if (!previous.text.endsWith(":")) {
    return `Line ${previous.endLine} does not open a block, so this line cannot go deeper.`;
  }
  return `Line ${previous.line} needs a body, if only 'pass'; a comment does not count.`;
}

function advise(
  complaint: Complaint,
  previous: LogicalLine | null,
  width: Width,
  blocks: Blocks,
): Advice {
  if (complaint.message === COMPLAINTS["too deep"].message) {
    const help = `Python allows ${STACK_LIMIT - 1} nested blocks. Move some into a function.`;
    return { help, openerLine: blocks.top().clauseLine };
  }
  const cause = causeOf(complaint, previous);
  if (previous?.text.endsWith(":")) return aboutBody(cause, previous, blocks);
  if (previous?.text.startsWith("@") && complaint.kind !== "TabError") {
    return aboutDecorator(previous, blocks);
  }
  return aboutWidths(cause, width, blocks);
}

/** Adds to Python's words the cause, the block concerned, and the widths that would do. */
export function explain(
  complaint: Complaint,
  previous: LogicalLine | null,
  width: Width,
  blocks: Blocks,
): Finding {
  const { kind } = complaint;
  const unnamed = complaint.message.startsWith(NO_BODY) && previous && listsExceptions(previous);
  const message = unnamed ? NO_BODY : complaint.message;
  return { kind, message, ...advise(complaint, previous, width, blocks) };
}
