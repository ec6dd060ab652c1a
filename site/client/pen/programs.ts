// Which program is on show. An example or a link joins the reader's own only once it is edited.
import { LONGEST_PROGRAM } from "../../shared/pen.ts";
import { part } from "../parts.ts";
import { fill, h } from "../workbench/dom.ts";
import type { PenFigure } from "./figure.ts";
import { DELETED_PREFIX, type KeptProgram, nameOf, ProgramStore } from "./store.ts";

export const TOO_LONG: string = `A program may have up to ${LONGEST_PROGRAM.toLocaleString("en")} characters.`;
const NOT_KEPT = "This browser's storage is blocked or full. To keep this program, copy its link.";
const WHEN = { dateStyle: "medium", timeStyle: "short" } as const;
const MOST_DELETED = 20;

function optionFor(program: KeptProgram, _: number, all: KeptProgram[]): HTMLElement {
  const when = new Date(program.changed).toLocaleString("en-GB", WHEN);
  return h("option", { value: program.key }, `${nameOf(program, all)} · ${when}`);
}

export class Programs {
  readonly #store = new ProgramStore(() => localStorage);
  readonly #bin = new ProgramStore(() => localStorage, DELETED_PREFIX);
  readonly #figure: PenFigure;
  readonly #say: (words: string) => void;
  readonly #menu: HTMLSelectElement;
  readonly #remover: HTMLButtonElement;
  /** The program on show, if it is one of the reader's. */
  #current: KeptProgram | undefined;
  #unsaved = false;

  constructor(page: HTMLElement, figure: PenFigure, say: (words: string) => void) {
    this.#figure = figure;
    this.#say = say;
    this.#menu = part("select", page);
    this.#remover = part(".pen-delete", page);
    figure.field.addEventListener("input", () => this.#save());
    this.#remover.addEventListener("click", () =>
      this.#current ? this.#remove(this.#current) : this.#restore(),
    );
    this.#menu.addEventListener("change", () => {
      const isChosen = ({ key }: KeptProgram): boolean => key === this.#menu.value;
      const own = this.#own.find(isChosen);
      const chosen = own ?? this.#deleted.find(isChosen);
      if (chosen) this.#show(chosen.source, own);
    });
    addEventListener("storage", () => this.#list());
    addEventListener("beforeunload", (event) => this.#unsaved && event.preventDefault());
  }

  /** Shows what this tab showed before, or else the reader's newest program, or else `first`. */
  resume(first: string): void {
    const { programs, unreadable } = this.#store.list();
    const { key, source } = history.state ?? {};
    const own = programs.find((program) => program.key === key) ?? programs.at(0);
    if (typeof source === "string") this.open(source, location.hash);
    else this.#show(own?.source ?? first, own, location.hash);
    if (unreadable.length === 0) return;
    this.#say(`Damaged, or from a newer Offside, and left in storage: ${unreadable.join(", ")}.`);
  }

  /** Says whether a program that is not the reader's is now on show. */
  open(source: string, hash?: string): boolean {
    const own = this.#own.find((program) => program.source === source);
    return this.#show(source, own, hash) && !own;
  }

  /** Each tab remembers what it shows, for a reload. Only a link to just that stays in the address. */
  remember(hash: string = ""): void {
    const shown = this.#current ? { key: this.#current.key } : { source: this.#figure.field.value };
    history.replaceState(shown, "", location.pathname + location.search + hash);
  }

  get #own(): KeptProgram[] {
    return this.#store.list().programs;
  }

  get #deleted(): KeptProgram[] {
    return this.#bin.list().programs;
  }

  get #deletedOnShow(): KeptProgram | undefined {
    if (this.#current) return undefined;
    return this.#deleted.find(({ source }) => source === this.#figure.field.value);
  }

  #show(source: string, own: KeptProgram | undefined, hash?: string): boolean {
    const agreed = !this.#unsaved || confirm("This program could not be kept. Leave it?");
    if (agreed) {
      this.#unsaved = false;
      this.#current = own;
      this.#figure.show(source);
      this.remember(hash);
      this.#say("");
    }
    this.#list();
    return agreed;
  }

  #list(): void {
    const own = this.#own;
    const heading = h("option", { value: "", disabled: "" }, `Your programs: ${own.length}`);
    const deleted = this.#deleted.map(optionFor);
    const bin = deleted.length > 0 && h("optgroup", { label: "Deleted" }, ...deleted);
    fill(this.#menu, heading, ...own.map(optionFor), bin);
    const restorable = this.#deletedOnShow;
    const shown = own.find(({ key }) => key === this.#current?.key) ?? restorable;
    this.#menu.value = shown?.key ?? "";
    this.#remover.textContent = restorable ? "Restore" : "Delete";
    this.#remover.disabled = !this.#current && !restorable;
  }

  #save(): void {
    const { value } = this.#figure.field;
    const before = this.#current?.key;
    try {
      this.#current = this.#store.save(value, this.#current);
      this.#unsaved = false;
      this.#say(value.length >= LONGEST_PROGRAM ? TOO_LONG : "Kept in this browser.");
    } catch {
      this.#unsaved = true;
      this.#say(NOT_KEPT);
    }
    // Not at every key, since a browser limits how often the history may change.
    if (this.#current?.key !== before || location.hash) this.remember();
    this.#list();
  }

  /** The program is kept among the deleted ones first, so that a failure loses nothing. */
  #remove(program: KeptProgram): void {
    try {
      this.#bin.save(program.source);
    } catch {
      if (!confirm("Storage is full, so this could not be undone. Delete it all the same?")) return;
    }
    for (const old of this.#deleted.slice(MOST_DELETED)) this.#bin.remove(old);
    this.#store.remove(program);
    this.#current = undefined;
    this.remember();
    this.#list();
    this.#say(`Deleted. The list keeps the last ${MOST_DELETED} that you deleted.`);
  }

  #restore(): void {
    const deleted = this.#deletedOnShow;
    this.#save();
    if (deleted && !this.#unsaved) this.#bin.remove(deleted);
    this.#list();
  }
}
