import type { Diagnostic } from "./diagnostic.ts";

/** "1 tab", "8 spaces". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "no indent", "8 spaces", "a tab and 4 spaces". */
export function describeLead(lead: string): string {
  const runs = (lead.match(/\t+|[^\t]+/g) ?? []).map((run) =>
    run === "\t" ? "a tab" : count(run.length, run[0] === "\t" ? "tab" : "space"),
  );
  if (runs.length > 3) return "a mixture of tabs and spaces";
  return runs.join(" and ") || "no indent";
}

export function withHelp(diagnostic: Diagnostic, help: string): Diagnostic {
  return { ...diagnostic, help };
}

const OFFER = / 'offside fix( --guess)?' does that\./;

export function offeringFix(help: string, guess: boolean): string {
  return `${help} 'offside fix${guess ? " --guess" : ""}' does that.`;
}

/** For text that the command does not write, such as a notebook's cell. */
export function withoutOfferToFix(help: string, instead?: (guess: boolean) => string): string {
  return help.replace(OFFER, (_, guess) => (instead ? ` ${instead(guess !== undefined)}` : ""));
}
