import type { Html } from "../shared/html.ts";

/** Finds a part of the page that the generator is known to have written. */
export function part<Found extends HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found {
  const found = within.querySelector<Found>(selector);
  if (found === null) throw new Error(`The page lacks ${selector}.`);
  return found;
}

/** Takes only what `html` has made, in which all text has been escaped. */
export function show(place: Element, content: Html): void {
  place.innerHTML = content.markup;
}
