import { findLessons, type Lesson } from "../book/catalogue.ts";
import { ROOT } from "../book/files.ts";
import { type ExitCode, parseArguments, UserError } from "../terminal/command.ts";
import { counted, print } from "../terminal/layout.ts";
import { printable } from "../terminal/whitespace.ts";
import { BACKUPS } from "./store/backups.ts";
import { holdsWork } from "./store/reset.ts";
import type { Update } from "./update/result.ts";
import { takeUpdate } from "./update/take.ts";

export const help = `Usage: offside update [SOURCE]

Takes a newer version of the workbook. Exercises that you have started stay as they
are, and the others get their new starters. Your work is first copied to
${BACKUPS}/.

A git clone needs no SOURCE. It follows the remote called upstream if it has one, and
otherwise the branch that it tracks. On a fork, or a copy made from a template, first
run: git remote add upstream URL

A SOURCE is one of these. No script of it is run.

  a remote, branch or tag   upstream, upstream/main, v0.2.0
  a git URL                 with #BRANCH or #TAG after it, if you wish
  a folder or a tarball     unpack a ZIP file first
  a package                 npm:NAME, or NAME@VERSION`;

const ON_A_FORK = `If origin is your own fork or copy, add the original, and update again:

  git remote add upstream URL`;

function report({ source, changed, backup }: Update, started: Lesson[]): string[] {
  if (changed.length === 0) {
    const advice = source.startsWith("origin/") ? [ON_A_FORK] : [];
    return [`The workbook is up to date with ${printable(source)}.`, ...advice];
  }
  const lines = [
    `The workbook is updated from ${printable(source)}: ${counted(changed.length, "file")} changed.`,
  ];
  if (started.length > 0)
    lines.push(`Kept as you left them: ${started.map(({ id }) => id).join(", ")}.`);
  for (const { id } of started.filter(({ paths }) => changed.includes(paths.exercise))) {
    lines.push(`${id} has a new starter. If its tests fail, compare: npm run solution -- ${id}`);
  }
  if (backup) lines.push(`A backup is in ${backup}`);
  return [...lines, "To finish: npm install"];
}

export async function run(args: string[]): Promise<ExitCode> {
  const [source, ...rest] = parseArguments(args, {}).positionals;
  if (rest.length > 0 || source === "") throw new UserError("Name at most one source.");
  const started = findLessons().filter((lesson) => holdsWork(lesson));
  const paths = started.map((lesson) => lesson.paths.exercise);
  print(report(takeUpdate(source, paths, ROOT), started));
  return 0;
}
