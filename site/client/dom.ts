type Child = Node | string | false | undefined;

/** Makes an element. A string among its children is always text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

/** Finds a part of the page that the generator is known to have written. */
export function part<Found extends HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found {
  const found = within.querySelector<Found>(selector);
  if (found === null) throw new Error(`The page lacks ${selector}.`);
  return found;
}

/** The full address of a path under the site's root. */
export function siteUrl(path: string): string {
  return new URL(document.documentElement.dataset.root + path, location.href).href;
}
