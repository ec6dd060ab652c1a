/**
 * Lays the field, with its own letters unseen, over the drawn source, so that the reader types in
 * the picture. With no source to cover, it is an ordinary field among the controls.
 */
export function overlay(field: HTMLTextAreaElement, drawn: Element | undefined): void {
  const code = drawn?.querySelector("code");
  const body = drawn?.querySelector<HTMLElement>(".fig-body");
  const pane = field.parentElement as HTMLElement;
  let scrolled = pane.scrollLeft + field.scrollLeft;
  field.classList.toggle("fig-over", Boolean(code));
  for (const element of [pane, field]) element.removeAttribute("style");
  field.rows = field.value.split("\n").length;
  if (!code || !body) return;
  const { fontSize, lineHeight, tabSize } = getComputedStyle(code);
  // An empty last line is not drawn, but the caret needs room on it.
  const typing = field === document.activeElement;
  if (typing) body.style.minHeight = `calc(${field.rows} * ${lineHeight})`;
  body.scrollLeft = 0;
  const [origin, first, box] = [pane, code, body].map((one) => one.getBoundingClientRect());
  const dragged = body.querySelector(".fig-drag")?.getBoundingClientRect();
  Object.assign(pane.style, {
    translate: `${first.left - origin.left}px ${first.top - origin.top}px`,
    width: `${box.right - first.left}px`,
    height: `${(dragged?.top ?? box.top + body.clientHeight) - first.top}px`,
  });
  // The pane takes every swipe, so it must scroll as far as the picture under it, sketch and all.
  const width = `calc(100% + ${body.scrollWidth - body.clientWidth}px)`;
  Object.assign(field.style, { width, fontSize, lineHeight, tabSize });
  field.scrollTo(0, 0);
  const follow = (from: Element, to: Element) => (): void => {
    if (from.scrollLeft === scrolled) return;
    to.scrollLeft = from.scrollLeft;
    scrolled = to.scrollLeft;
  };
  [pane.onscroll, body.onscroll] = [follow(pane, body), follow(body, pane)];
  for (const element of [pane, body]) element.scrollLeft = scrolled;
}

/** Chromium would undo the old text's edits in the new one. It forgets them if the field is moved. */
export function refill(field: HTMLTextAreaElement, text: string): void {
  field.value = text;
  field.parentNode?.insertBefore(field, field.nextSibling);
}
