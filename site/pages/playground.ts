import { check } from "../../library/check.ts";
import { PLAYGROUND } from "../generator/addresses.ts";
import { listing } from "../generator/code.ts";
import { EXAMPLES } from "../shared/examples.ts";
import { type Html, html } from "../shared/html.ts";
import { bothRules } from "../shared/verdicts.ts";
import type { Page } from "./layout.ts";
import { askPythonControls } from "./widgets.ts";

const DESCRIPTION = "Paste Python or drop a file, and see it as the analyser does.";

function stillExamples(): Html[] {
  return EXAMPLES.map(
    ({ name, source }) => html`<h2>${name}</h2>
${listing(source, "python")}<div class="verdicts">${bothRules(source, check(source))}</div>`,
  );
}

export function playgroundPage(): Page {
  const body = html`<article class="playground">
<h1>Playground</h1>
<p>${DESCRIPTION} Each tinted band is one block. “The article’s rule” is the first attempt, from lessons 1-6. Your text stays in this browser.</p>
<div class="needs-script">
<div class="toolbar">
<select aria-label="Example"><option value="">Choose an example</option>${EXAMPLES.map(({ name }) => html`<option>${name}</option>`)}</select>
<button type="button" class="mend primary">Mend it</button>
<button type="button" class="undo" disabled>Undo</button>
<button type="button" class="open-file">Open a file</button>
<input type="file" aria-label="Python file" hidden>
<button type="button" class="share">Copy link</button>
</div>
<p class="notice" role="status"></p>
<section class="suggestion" aria-label="Suggestion" hidden>
<p>This is the likeliest repair, but it is wrong if a line is missing or out of order.</p>
<div></div>
<button type="button">Take the suggestion</button>
</section>
<div class="desk">
<div><div class="source"></div>
<p id="editorKeys" class="caption">Tab types a tab. To leave the editor, press Escape and then Tab.</p></div>
<section class="outline" aria-labelledby="outlineTitle"><h2 id="outlineTitle" class="label">Outline</h2><div></div></section>
</div>
<div class="verdicts rules" aria-live="polite"></div>
${askPythonControls()}
</div>
<noscript><p>The playground needs JavaScript. Without it, here is what it makes of its examples.</p>
${stillExamples()}</noscript>
</article>`;
  return {
    address: PLAYGROUND,
    title: "Playground · Offside",
    description: DESCRIPTION,
    body,
    scripts: ["playground.js"],
  };
}
