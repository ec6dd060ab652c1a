import { part } from "./parts.ts";
import { h } from "./workbench/dom.ts";

/** Says whether it worked: a page on plain HTTP, for one, is refused the clipboard. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export function addCopyButtons(): void {
  for (const listing of document.querySelectorAll(".listing:not(.output)")) {
    const code = part("code", listing);
    const button = h("button", { type: "button", class: "copy", "aria-live": "polite" }, "Copy");
    button.addEventListener("click", async () => {
      const copied = await copyText(code.textContent);
      if (!copied) getSelection()?.selectAllChildren(code);
      button.textContent = copied ? "Copied" : "Selected";
      setTimeout(() => button.replaceChildren("Copy"), 2000);
    });
    listing.append(button);
  }
}
