// Turns what happens in one run of the tests into events. Both engines use it.
import type { FailureView } from "../../../lessons/support/kit.ts";
import type { search } from "../../../lessons/support/search.ts";
import type { Exports } from "../../book/loader.ts";
import { clueIn } from "../explain/clue.ts";
import type { Clue } from "../explain/failure.ts";
import { problemOf } from "../explain/problem.ts";
import { describeCall, describeMethods } from "./call.ts";
import { withConsole } from "./console.ts";
import type { Call, Emit, Ending } from "./events.ts";
import { aroundCalls, requireExports } from "./exports.ts";

export const SEARCH_PATH = "lessons/support/search.ts";
export type Search = typeof search;

export class CallWatcher {
  readonly #emit: Emit;
  /** What the last call into the exercise returned. Nothing, if it threw. */
  #returned: { result: unknown } | undefined;
  /** While this is set, calls are not the test's own, and are not reported. */
  #nested = false;
  /** A search makes calls by the thousand, and its failing input is tried again afterwards. */
  #searching = false;

  constructor(emit: Emit) {
    this.#emit = emit;
  }

  /** An exercise's exports as its tests should see them: each outermost call is reported. */
  watch(exports: Exports, path: string): Exports {
    const watched = aroundCalls(exports, (exportCall, proceed) => {
      if (this.#nested) return proceed();
      const call = describeCall(exportCall, this.#searching);
      const result = this.#record(call, proceed);
      if (exportCall.isNew && !this.#searching) this.#watchMethods(result as object, call);
      return result;
    });
    return requireExports(watched, path);
  }

  /** Runs `action`, which tries generated inputs. Their calls are reported only in brief. */
  searching<T>(action: () => T): T {
    this.#searching = true;
    try {
      return action();
    } finally {
      this.#searching = false;
    }
  }

  /** Runs a test's body, or anything else that may fail as one does. */
  async attempt(action: () => unknown): Promise<Ending> {
    this.#returned = undefined;
    try {
      await withConsole((text) => this.#emit({ type: "log", text }), action);
      return {};
    } catch (error) {
      const clue = this.#clue(Object(error).actual);
      const problem = problemOf(error);
      if (problem.kind === "mismatch") problem.view = await this.#draw(Object(error).view);
      return { problem, clue };
    }
  }

  #clue(compared: unknown): Clue | undefined {
    return this.#returned && clueIn(this.#returned.result, compared);
  }

  /** A result of the wrong shape cannot be drawn, so it is shown as it is. */
  #draw(view: (() => FailureView) | undefined): Promise<FailureView | undefined> {
    const draw = (): FailureView | undefined => view && this.#unreported(view);
    return withConsole(() => undefined, draw).catch(() => undefined);
  }

  #unreported<T>(action: () => T): T {
    this.#nested = true;
    try {
      return action();
    } finally {
      this.#nested = false;
    }
  }

  #record(call: Call, action: () => unknown): unknown {
    this.#emit({ type: "call", call });
    this.#returned = undefined;
    const result = this.#unreported(action);
    this.#returned = { result };
    return result;
  }

  /** The methods are replaced on the object, since its class may be the reference's too. */
  #watchMethods(self: object, made: Call): void {
    const describe = describeMethods(self, made);
    for (let owner = Object.getPrototypeOf(self); owner; owner = Object.getPrototypeOf(owner)) {
      const members = Object.getOwnPropertyDescriptors(owner);
      for (const [name, { value: method }] of Object.entries(members)) {
        const isTaken = name in Object.prototype || Object.hasOwn(self, name);
        if (typeof method !== "function" || isTaken) continue;
        const value = (...args: unknown[]): unknown => {
          const action = (): unknown => Reflect.apply(method, self, args);
          if (this.#nested) return action();
          return this.#record(describe(name, args), action);
        };
        Reflect.defineProperty(self, name, { value, configurable: true, writable: true });
      }
    }
  }
}
