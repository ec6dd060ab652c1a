// Decides whose code runs on which input, and hands the result to the player.

import type { LessonAsset } from "../assets.ts";
import { button, fill, h } from "../dom.ts";
import type { WorkerRequests } from "../engine/protocol.ts";
import type { Sandbox } from "../engine/sandbox.ts";
import { Note } from "../work/notes.ts";
import { compare } from "./comparison.ts";
import { CANNOT_SHOW, findEvidence } from "./evidence.ts";
import { drawPicture } from "./picture.ts";
import { Player } from "./player.ts";
import { INPUT_HELP_ID } from "./source-view.ts";

const LONGEST_INPUT = 20_000;
const TYPING_PAUSE_MS = 250;

const HELP =
  "Type any input, or click in it to go there. Tab types a tab; Escape, then Tab, leaves. " +
  "Drag the tracks to move through the run. There the arrow keys step, and Space plays.";

export class Stepper {
  readonly element: HTMLElement;
  readonly #sandbox: Sandbox;
  readonly #draft: () => string;
  readonly #sample: string;
  readonly #player: Player;
  readonly #picture: HTMLElement | undefined;
  readonly #own = h("input", { type: "radio", name: "wb-code" });
  readonly #verdict = h("p", { class: "wb-comparison", role: "status" });
  readonly #wayBack = h("span");
  /** A draft runs only once asked for, so that a bad one cannot spoil the page as it opens. */
  #comparing = false;
  #pause: ReturnType<typeof setTimeout> | undefined;
  #latest = 0;
  /** An input that came from a failure. It must not replace the program that the learner keeps. */
  #evidence: string | undefined;

  constructor(asset: LessonAsset, sandbox: Sandbox, draft: () => string) {
    const { lesson, sample, hasPicture } = asset;
    this.#picture = hasPicture ? h("figure", { class: "wb-card wb-picture" }) : undefined;
    this.#sandbox = sandbox;
    this.#draft = draft;
    this.#sample = sample;
    // Only a program in a language of the book's own is worth keeping.
    const kept =
      lesson.stage === "run"
        ? new Note(`input:${lesson.folder}:stepper`, { input: sample })
        : undefined;
    this.#player = new Player(kept?.read().input ?? sample, () => {
      const input = this.#player.source.text;
      if (input !== this.#evidence) kept?.write({ input });
      this.#runSoon();
    });
    const tools = h(
      "div",
      { class: "wb-row" },
      this.#codeChoice(),
      button("Go to the first difference", () => this.showDifference()),
      this.#wayBack,
    );
    const back = button("Back to the sample", () => this.#useInput(sample), "wb-link");
    const help = h("p", { class: "wb-note" }, h("span", { id: INPUT_HELP_ID }, HELP), " ", back);
    const parts = [tools, this.#verdict, this.#picture, this.#player.element, help];
    this.element = h("div", { class: "wb-stepper" }, h("h2", {}, "Step through it"), ...parts);
    void this.#run();
  }

  draftChanged(): void {
    if (this.#comparing) this.#runSoon();
  }

  /** Switches to the learner's code, and goes to where it first goes wrong. */
  showDifference(remark?: string): void {
    this.#comparing = this.#own.checked = true;
    void this.#run({ toDifference: true, remark });
  }

  async showFailure(tested: string): Promise<void> {
    clearTimeout(this.#pause);
    const turn = ++this.#latest;
    this.element.ariaBusy = "true";
    const { solution } = this.#sandbox;
    const inputs = await this.#sandbox.run("inputs", { source: solution }).catch(() => []);
    const lesson = { sample: this.#sample, inputs };
    const { input, remark } = await findEvidence(tested, lesson, async (text) => [
      await this.#ask("frames", this.#draft(), text),
      await this.#ask("frames", solution, text),
    ]);
    if (turn !== this.#latest) return;
    this.#evidence = input;
    this.#player.source.text = input;
    this.showDifference(remark);
  }

  /** Brings the stepper into view, ready for the arrow keys, with a button that leads back. */
  visit(label: string, goBack: () => void): void {
    const leave = (): void => {
      fill(this.#wayBack);
      goBack();
    };
    fill(this.#wayBack, button(label, leave));
    this.element.scrollIntoView();
    this.#player.transport.slider.focus({ preventScroll: true });
  }

  get #chosen(): string {
    return this.#own.checked ? this.#draft() : this.#sandbox.solution;
  }

  #codeChoice(): HTMLElement {
    const solution = h("input", { type: "radio", name: "wb-code", checked: "" });
    solution.addEventListener("change", () => this.#run());
    this.#own.addEventListener("change", () => this.showDifference());
    return h(
      "div",
      { class: "wb-choice", role: "radiogroup", "aria-label": "Whose code runs" },
      h("label", {}, solution, "The solution"),
      h("label", {}, this.#own, "Your code"),
    );
  }

  #useInput(text: string): void {
    this.#player.source.text = text;
    this.#player.transport.seek(0);
  }

  #runSoon(): void {
    this.#latest++;
    this.element.ariaBusy = "true";
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.#run(), TYPING_PAUSE_MS);
  }

  async #run({ toDifference = false, remark = "" } = {}): Promise<void> {
    clearTimeout(this.#pause);
    const turn = ++this.#latest;
    this.element.ariaBusy = "true";
    const solution = await this.#ask("frames", this.#sandbox.solution);
    if (turn !== this.#latest) return;
    const own = this.#comparing ? await this.#ask("frames", this.#draft()) : undefined;
    const picture = this.#picture && (await this.#ask("picture", this.#chosen));
    const borrowed = own?.ok ? this.#sandbox.run("borrowed", { source: this.#draft() }) : undefined;
    const note = (await borrowed?.catch(() => undefined))?.note;
    if (turn !== this.#latest) return;
    if (this.#picture && picture) drawPicture(this.#picture, picture, this.#own.checked);
    const [shown, other] = own && this.#own.checked ? [own, solution] : [solution, own];
    const name = other === solution ? "solution" : "yours";
    this.#player.load({
      frames: shown.ok ? shown.value : [],
      other: other?.ok ? { name, frames: other.value } : undefined,
      whyEmpty: shown.ok ? undefined : shown.problem,
    });
    const comparison = own && compare(own, solution, (at) => this.#player.source.describe(at));
    const [message, aside] = remark === CANNOT_SHOW ? [remark] : [comparison?.message, remark];
    const notes = [aside, note].map((one) => one && h("span", { class: "wb-note" }, one));
    fill(this.#verdict, message, ...notes);
    this.#verdict.classList.toggle("wb-bad", comparison?.index !== undefined);
    if (toDifference && comparison?.index !== undefined)
      this.#player.transport.seek(comparison.index);
    this.element.ariaBusy = "false";
  }

  async #ask<Kind extends "frames" | "picture">(
    kind: Kind,
    source: string,
    text = this.#player.source.text,
  ): Promise<WorkerRequests[Kind]["result"]> {
    if (text.length > LONGEST_INPUT) {
      const limit = LONGEST_INPUT.toLocaleString("en");
      return { ok: false, problem: `The stepper takes up to ${limit} characters.` };
    }
    return this.#sandbox
      .run(kind, { source, text })
      .catch(({ message }: Error) => ({ ok: false, problem: message }));
  }
}
