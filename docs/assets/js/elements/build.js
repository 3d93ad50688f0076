/** Choose kind, q, n and method, and see the ring. */

import { html, nothing } from "lit-html";
import { linkTo } from "../address.js";
import { bars } from "../parts/bars.js";
import {
  choiceField,
  KINDS,
  numberField,
  presets,
  selectField,
  textField,
} from "../parts/fields.js";
import { ring } from "../parts/ring.js";
import { stepper } from "../parts/stepper.js";
import { closeUp, word } from "../parts/strip.js";
import { Tool } from "../tool.js";

/** @import { Fields } from "../address.js" */

/**
 * @typedef {{ action: string, result: string, period: string, start: number[], more: boolean }} Step
 * @typedef {{ recipe: Fields, warning: string | null, period: string, sentence: string,
 *   source: string, maximal: boolean, n: number, names: string | null, picture: import("../parts/ring.js").Picture,
 *   at: number, closeUp: import("../parts/strip.js").CloseUp, text: string, whole: boolean,
 *   formats: string[], steps: Step[] }} Built
 * @typedef {{ name: string, source: string, summary: string, whyNot: string | null,
 *   period: string | null, promised: string | null, share: number, percent: string }} Rival
 * @typedef {{ ring: Built | null, bound: string, methods: Rival[],
 *   longest: { bound: string, share: number, words: string } | null }} Result
 */

/** @type {Record<string, string>} */
const FORMATS = { text: "Download", csv: "CSV", fasta: "FASTA" };

const PRESETS = {
  Binary: { kind: "orientable", q: "2", n: "7", method: "best", alphabet: "" },
  "DNA (A, C, G, T)": { kind: "complement", q: "4", n: "3", method: "best", alphabet: "" },
  "The paper’s largest": { kind: "orientable", q: "8", n: "8", method: "lift", alphabet: "" },
};

/** @extends {Tool<Result>} */
export default class extends Tool {
  /** @param {Fields} changes */
  set(changes) {
    return super.set("at" in changes ? changes : { ...changes, at: "", digest: "" });
  }

  addressFields() {
    return { ...this.form, at: "" };
  }

  template() {
    const { ring: built, methods } = this.result;
    const options = methods.map(({ name, whyNot }) => [name, whyNot ? `${name} (n/a)` : name]);
    return html`
      <div class="panel fields">
        ${choiceField(this, "kind", "Kind", KINDS)} ${numberField(this, "q", "Symbols, q")}
        ${numberField(this, "n", "Window, n")}
        ${selectField(this, "method", "Method", { best: "", ...Object.fromEntries(options) })}
        ${textField(this, "alphabet", "Alphabet", { placeholder: built?.names ?? "digits" })}
        ${presets(this, PRESETS)}
      </div>
      ${this.status(["kind", "q", "n", "method", "alphabet"])}
      <div class=${this.fade} ?inert=${this.stale}>
        ${built ? this.#ring(built) : nothing}
        <div class="columns">${this.#rivals(built)} ${built ? steps(built) : nothing}</div>
      </div>
    `;
  }

  /** @param {Built} built */
  #ring(built) {
    const { picture, names, recipe } = built;
    const marks = [{ start: built.at, length: built.n }];
    const sampled = picture.symbols.length < picture.length;
    const at = Number(this.form.at || 0);
    const { longest } = this.result;
    const meetsBound = built.maximal ? " · This is the longest possible" : nothing;
    const proof = linkTo("records/", { kind: recipe.kind, q: recipe.q, n: recipe.n });
    const move = (/** @type {number} */ to) => this.set({ at: String(to) });
    return html`
      ${built.warning ? html`<p class="notice bad" role="alert">${built.warning}</p>` : nothing}
      <div class="showcase">
        <div class="picture">
          ${ring(picture, { label: built.sentence, names, marks, centre: [built.period, "symbols"] })}
          ${sampled ? html`<small>An overview: ${picture.symbols.length} even samples</small>` : nothing}
        </div>
        <div>
          <p class="answer" role="status">
            ${built.sentence}
            <small>Method <b>${recipe.method}</b> · ${built.source}${
              longest ? html` · <a href=${proof}>${longest.words}</a>` : meetsBound
            }</small>
          </p>
          ${closeUp(built.closeUp, names)}
          ${stepper("Position", at, picture.length - 1, move, at.toLocaleString("en"))}
          <textarea class="symbols" readonly rows="3" aria-label="The ring as text"
            .value=${built.whole ? built.text : `${built.text}…`}></textarea>
          ${built.whole ? nothing : html`<small>Only the start is shown. Copy and Download give all of it.</small>`}
          ${this.#actions(built)}
        </div>
      </div>
    `;
  }

  /** @param {Built} built */
  #actions({ recipe, formats, whole, text }) {
    const copy = () => {
      if (whole) return this.copy("Symbols", text);
      const request = { view: "build-file", fields: { ...recipe, format: "bare" } };
      return this.ask(request, (file) => file.error || this.copy("Symbols", file.text));
    };
    // A second request would take the place of one whose answer is still awaited.
    const waiting = this.answered !== this.form;
    return html`<div class="actions">
        ${formats.map(
          (format) =>
            html`<button type="button" class=${format === "text" ? "primary" : ""} ?disabled=${waiting}
              @click=${() => this.download("build-file", { ...recipe, format })}>${FORMATS[format]}</button>`,
        )}
        <button type="button" ?disabled=${waiting} @click=${copy}>Copy</button>
        <button type="button" @click=${() => this.copyLink(recipe)}>Copy link</button>
        <a class="button" href=${linkTo("verify/", recipe)}>Verify</a>
        <a class="button" href=${linkTo("locate/", recipe)}>Locate</a>
      </div>
      ${this.outcome()}`;
  }

  /** @param {Built | null} built */
  #rivals(built) {
    const { methods, bound, longest } = this.result;
    const counted = methods.filter(({ period }) => period).sort((a, b) => b.share - a.share);
    const rows = counted.map(({ name, source, summary, period, promised, share, percent }) => ({
      label: html`<button type="button" class="link" title=${summary}
        aria-pressed=${name === built?.recipe.method} @click=${() => this.set({ method: name })}>${name}</button>`,
      note: promised ? `${source}, which promises ${promised}` : source,
      value: html`${period} <small>${percent}</small>`,
      share,
      style: name === built?.recipe.method ? "chosen" : "",
    }));
    const bounds = [
      { label: "Upper bound", note: "by formula", value: bound, share: 1, style: "bound" },
    ];
    if (longest) {
      bounds.push({
        ...bounds[0],
        note: "by certificate",
        value: longest.bound,
        share: longest.share,
      });
    }
    const barred = methods.filter(({ whyNot }) => whyNot);
    return html`<section>
      <h2>How long is it?</h2>
      ${bars([...bounds, ...rows])}
      <small>Percentages are of the ${longest ? "longest ring known" : "upper bound"}.</small>
      <details class="plain">
        <summary>Methods that do not apply here</summary>
        <ul>${barred.map(({ name, whyNot }) => html`<li><b>${name}</b> ${whyNot}.</li>`)}</ul>
      </details>
    </section>`;
  }
}

/** @param {Built} built */
function steps({ steps: all, names }) {
  return html`<section>
    <h2>How was it made?</h2>
    <ol class="steps">
      ${all.map(
        ({ action, result, period, start, more }) =>
          html`<li>
            ${action}. <small>Period <b>${period}</b>: ${result}</small>
            <span aria-hidden="true">${word(start, names)}${more ? "…" : ""}</span>
          </li>`,
      )}
    </ol>
  </section>`;
}
