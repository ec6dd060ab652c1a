/**
 * Lays the field, with its own letters unseen, over the drawn source, so that the reader types in
 * the picture. With no source to cover, it is an ordinary field among the controls.
 */
export function overlay(field: HTMLTextAreaElement, drawn: Element | undefined): void {
  const code = drawn?.querySelector("code");
  const body = drawn?.querySelector<HTMLElement>(".fig-body");
  field.classList.toggle("fig-over", Boolean(code));
  field.removeAttribute("style");
  field.rows = field.value.split("\n").length;
  if (!code || !body) return;
  const { fontSize, lineHeight, tabSize } = getComputedStyle(code);
  // An empty last line is not drawn, but the caret needs room on it.
  const typing = field === document.activeElement;
  if (typing) body.style.minHeight = `calc(${field.rows} * ${lineHeight})`;
  body.scrollLeft = 0;
  const origin = field.getBoundingClientRect();
  const [first, box] = [code.getBoundingClientRect(), body.getBoundingClientRect()];
  const bottom = body.querySelector(".fig-drag")?.getBoundingClientRect().top ?? box.bottom;
  Object.assign(field.style, {
    translate: `${first.left - origin.left}px ${first.top - origin.top}px`,
    width: `${box.right - first.left}px`,
    height: `${bottom - first.top}px`,
    fontSize,
    lineHeight,
    tabSize,
  });
  field.scrollTop = 0;
  field.onscroll = () => body.scrollTo(field.scrollLeft, 0);
  body.scrollLeft = field.scrollLeft;
}

/** Chromium would undo the old text's edits in the new one. It forgets them if the field is moved. */
export function refill(field: HTMLTextAreaElement, text: string): void {
  field.value = text;
  field.parentNode?.insertBefore(field, field.nextSibling);
}
