/** Type, paste or drop a sequence, and see the verdict. */

import { html, nothing } from "lit-html";
import { reveal } from "../parts/editor.js";
import { ring } from "../parts/ring.js";
import { closeUp } from "../parts/strip.js";
import { SEQUENCE_FIELDS, SequenceTool } from "../sequence-tool.js";

/**
 * @typedef {{ role: string, position: number, wraps: boolean, spans: [number, number][],
 *   closeUp: import("../parts/strip.js").CloseUp }} Clashing
 * @typedef {{ valid: boolean, sentence: string, warning: string | null, n: number, q: number,
 *   names: string | null, text: string | null, picture: import("../parts/ring.js").Picture,
 *   windows: Clashing[], hints: { words: string, change: Record<string, string> }[] }} Verdict
 */

const STYLES = ["first", "second"];
const LETTERS = ["A", "B"];

/** @extends {SequenceTool<Verdict>} */
export default class extends SequenceTool {
  async run() {
    await super.run();
    // While someone types, the box must stay where their caret is.
    if (!this.querySelector("textarea:focus") || this.#pasted) reveal(this, "first");
    this.#pasted = false;
  }

  #pasted = false;

  begin() {
    const note = () => {
      this.#pasted = true;
    };
    this.addEventListener("paste", note, { signal: this.presence });
    super.begin();
  }

  template() {
    const { valid, sentence, warning, windows, picture, names, n, hints } = this.result;
    const spans = windows.flatMap((window, i) =>
      window.spans.map(([start, stop]) => ({ start, stop, style: STYLES[i] })),
    );
    const marks = windows.map(({ position }, i) => ({
      start: position,
      length: n,
      style: STYLES[i],
      label: LETTERS[i],
    }));
    const count = picture.length.toLocaleString("en");
    const label = `The sequence${valid ? "" : ", with its clash marked"}`;
    return html`
      <div class="panel">${this.sequenceBox(this.stale ? [] : spans)} ${this.settings(this.result)}</div>
      ${this.status(SEQUENCE_FIELDS)}
      <div class="showcase ${this.fade}" ?inert=${this.stale}>
        <div class="picture">${ring(picture, { label, names, marks, centre: [count, "symbols"] })}</div>
        <div>
          <p class="verdict ${valid ? "good" : "bad"}" role="status">${sentence}</p>
          ${warning ? html`<p class="notice bad" role="alert">${warning}</p>` : nothing}
          ${windows.map((window, i) => this.#clashing(window, i))}
          <div class="actions">
            ${hints.map(
              ({ words, change }) =>
                html`<button type="button" @click=${() => this.set(change)}>Check ${words}</button>`,
            )}
            <button type="button" @click=${() => this.copyLink()}>Copy link</button>
          </div>
        </div>
      </div>
      ${this.outcome()}
    `;
  }

  /**
   * @param {Clashing} window
   * @param {number} index
   */
  #clashing({ role, position, wraps, spans, closeUp: view }, index) {
    const style = STYLES[index];
    const long = spans.length && this.result.picture.length > 100;
    return html`<div class="clashing">
      <p>
        <b class="tag ${style}">${LETTERS[index]}</b> ${role}, at position
        ${position.toLocaleString("en")}${wraps ? ", wrapping round" : ""}
        ${long ? html`<button type="button" class="link" @click=${() => reveal(this, style)}>Show in the text</button>` : nothing}
      </p>
      ${closeUp(view, this.result.names, style)}
    </div>`;
  }
}
