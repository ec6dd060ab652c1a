import { findLessons, type Lesson } from "../book/catalogue.ts";
import { selectAtMostOne } from "../book/select.ts";
import { type ExitCode, parseArguments, UserError } from "../terminal/command.ts";
import { print, terminalWidth } from "../terminal/layout.ts";
import { printable } from "../terminal/whitespace.ts";
import { press } from "./loop/keys.ts";
import { render } from "./loop/screen.ts";
import { Session } from "./loop/session.ts";
import { draw, hasTerminal, takeTerminal } from "./loop/terminal.ts";
import { watchSaves } from "./loop/watcher.ts";
import { loadState } from "./store/state.ts";

export const help = `Usage: npm run learn [-- LESSON] [--poll]

Opens the first unfinished lesson on your route, or LESSON, and checks it each time that
you save it, or a file that it imports.

  h  give a hint          n  go to the next lesson    x  reset the exercise
  r  run the step         l  list lessons, and jump   u  undo that reset
  t  read the lesson      s  compare with the answer  q  quit

In the lesson's text, a number answers the question on the screen. After a pass, a shows
another way to solve the lesson, and o turns to its optional steps, and back.

  --poll   look for saves five times a second, instead of waiting to be told of them.
           Use it if they are noticed late, as can happen in WSL and in containers.`;

const NO_TERMINAL = `The guided loop needs a terminal that it can draw on and read keys from.
Run it in one (with Docker, add -it), or do the same work with these:

  npm run progress           where you stand
  npm test -- lesson1        check an exercise
  npm run hint -- lesson1    get a hint`;

/** Runs until the learner quits, and gives the lesson that was open then. */
async function guide(lessons: Lesson[], first: Lesson | undefined, poll: boolean): Promise<Lesson> {
  const { notice } = loadState();
  let open = true;
  const redraw = (): void => {
    if (!open) return;
    draw(render(session.view, { width: terminalWidth(), height: process.stdout.rows || 24 }));
  };
  // A fault, such as a full disk, is shown in place, and the loop goes on.
  const attempt = (work: Promise<void>): void => {
    work.then(redraw).catch((error: Error) => {
      session.show({ kind: "tests" });
      session.view.notice = error.message.split("\n").slice(0, 4).map(printable);
      redraw();
    });
  };
  const session = new Session(lessons, redraw);
  session.view.notice = notice ? [notice] : [];

  const stopWatching = await watchSaves(poll, (path) => attempt(session.saved(path)));
  await new Promise<void>((quit) => {
    const release = takeTerminal((key) => {
      if (key !== "q" && key !== "quit") return attempt(press(session, key));
      open = false;
      release();
      quit();
    }, redraw);
    attempt(session.begin(first));
  });
  await Promise.all([stopWatching(), session.close()]);
  return session.view.lesson;
}

export async function run(args: string[]): Promise<ExitCode> {
  const { values, positionals } = parseArguments(args, { poll: { type: "boolean" } });
  const lessons = findLessons();
  const first = selectAtMostOne(positionals, lessons);
  if (!hasTerminal()) throw new UserError(NO_TERMINAL);
  const last = await guide(lessons, first, values.poll ?? false);
  print([`You stopped at ${last.id}. To go on: npm run learn`]);
  return 0;
}
