/** From a reading to its position and direction, or from a position to its window. */

import { html, nothing } from "lit-html";
import { choiceField, KINDS, numberField, selectField, textField } from "../parts/fields.js";
import { ring } from "../parts/ring.js";
import { closeUp } from "../parts/strip.js";
import { SEQUENCE_FIELDS, SequenceTool } from "../sequence-tool.js";

/** @import { Fields } from "../address.js" */

/**
 * A position is text, since it may pass 2⁵³.
 * @typedef {{ position: string, mirrored: boolean, reading: string, mirror: string,
 *   mark: import("../parts/strip.js").Mark, closeUp: import("../parts/strip.js").CloseUp }} Found
 * @typedef {{ about: string, sentence: string, warning: string | null, text: string | null,
 *   q: number, n: number, names: string | null, methods: string[], found: Found | null,
 *   picture: import("../parts/ring.js").Picture }} Result
 */

const SOURCES = { built: "a built ring", own: "your own", codec: "a codec" };
const BLANK = { q: "", n: "", kind: "", method: "", alphabet: "", cyclic: "", digest: "" };

/** @extends {SequenceTool<Result>} */
export default class extends SequenceTool {
  /** What each source last held, so that switching loses nothing. @type {Record<string, Fields>} */
  #forms = {
    own: { source: "own", symbols: "001220112" },
    codec: { source: "codec", kind: "orientable", q: "4", n: "32", position: "10^18" },
  };

  get attached() {
    return this.form.source === "own" && super.attached;
  }

  /** @param {Fields} fields */
  open(fields) {
    const own = fields.source
      ? fields.source === "own"
      : "symbols" in fields || fields.method === "design";
    const asked = { reading: Object.keys(fields).length ? "" : this.defaults.reading };
    super.open(own ? { ...BLANK, ...asked, ...fields, source: "own" } : { ...asked, ...fields });
  }

  /** @param {Fields} fields */
  pinned(fields) {
    return fields.source === "own" ? super.pinned(fields) : fields;
  }

  /** @param {Fields} changes */
  set(changes) {
    if ("reading" in changes) return super.set({ position: "", ...changes });
    if ("position" in changes) return super.set({ ...changes, reading: "" });
    // The example's reading belongs to the example's ring.
    const { reading } = this.form;
    return super.set({
      reading: reading === this.defaults.reading ? "" : reading,
      ...changes,
      digest: "",
    });
  }

  /** @type {SequenceTool<Result>["attach"]} */
  attach(file, changes) {
    if (this.form.source !== "own") this.#swap("own");
    super.attach(file, changes);
  }

  request() {
    return { ...super.request(), file: (this.attached && this.file) || undefined };
  }

  /** @param {string} source */
  #swap(source) {
    this.#forms[this.form.source] = this.form;
    this.form = this.#forms[source] ?? this.defaults;
  }

  #recipe() {
    const built = this.form.source !== "codec";
    const { orientable, negative } = KINDS;
    const methods = Object.fromEntries(this.result.methods.map((name) => [name, ""]));
    return html`<div class="fields">
      ${selectField(this, "kind", "Kind", built ? KINDS : { orientable, negative })}
      ${numberField(this, "q", "Symbols, q")} ${numberField(this, "n", "Window, n")}
      ${built ? selectField(this, "method", "Method", methods) : nothing}
      ${textField(this, "alphabet", "Alphabet", { placeholder: this.result.names ?? "digits" })}
    </div>`;
  }

  template() {
    const { about, sentence, warning, names, picture, found } = this.result;
    const own = this.form.source === "own";
    /** @param {string} source */
    const choose = (source) => {
      this.#swap(source);
      this.set({ reading: this.form.reading ?? "", position: this.form.position ?? "" });
    };
    const marks = found ? [found.mark] : [];
    const way = found?.mirrored ? "← mirrored" : "forwards →";
    return html`
      <div class="panel stack">
        <div class="fields">${choiceField(this, "source", "Look in", SOURCES, this.form.source, choose)}</div>
        ${own ? html`<div>${this.sequenceBox([])} ${this.settings(this.result)}</div>` : this.#recipe()}
        <div class="fields asking">
          ${textField(this, "reading", "Type a reading", { wide: true, placeholder: found?.reading })}
          ${textField(this, "position", "or a position", { wide: true, placeholder: found?.position })}
        </div>
      </div>
      ${this.status([...(own ? SEQUENCE_FIELDS : ["kind", "q", "n", "alphabet"]), ...(this.form.source === "built" ? ["method"] : []), "source", "reading", "position"])}
      <div class="showcase ${this.fade}" ?inert=${this.stale}>
        <div class="picture">
          ${ring(picture, { label: `${about} ${sentence}`, names, marks, centre: ["", found ? way : "absent"] })}
        </div>
        <div>
          <p class="verdict ${found ? "good" : "bad"}" role="status">${sentence}</p>
          ${warning ? html`<p class="notice bad" role="alert">${warning}</p>` : nothing}
          ${found ? closeUp(found.closeUp, names) : nothing}
          <small class="about">${about}</small>
          <div class="actions">
            ${found ? html`<button type="button" @click=${() => this.set({ reading: found.mirror })}>Read it the other way</button>` : nothing}
            <button type="button" @click=${() => this.copyLink()}>Copy link</button>
          </div>
        </div>
      </div>
      ${this.outcome()}
    `;
  }
}
