/** Enter keeps the line's indent, and adds a unit after a header. Tab still moves the focus. */
export function indentOnEnter(field: HTMLTextAreaElement): void {
  field.addEventListener("beforeinput", (event) => {
    if (event.inputType !== "insertLineBreak") return;
    const line = field.value.slice(0, field.selectionStart).split("\n").at(-1) ?? "";
    const indent = /^ */.exec(line)?.[0] + (/^[^#]*: *(#.*)?$/.test(line) ? "    " : "");
    // Only execCommand leaves the field's undo history whole. Where it fails, Enter is a plain one.
    if (indent && document.execCommand("insertText", false, `\n${indent}`)) event.preventDefault();
  });
}
