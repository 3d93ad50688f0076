/** A tool that works on a sequence: typed, dropped as a file, or built from a link's recipe. */

import { html, nothing } from "lit-html";
import { editor } from "./parts/editor.js";
import { errorBeside, KINDS, numberField, selectField, textField } from "./parts/fields.js";
import { Tool } from "./tool.js";

/** @import { Fields } from "./address.js" */
/** @import { Span } from "./parts/editor.js" */

/** A text box that held more than this would freeze the page. */
const LONGEST_TYPED = 200_000;
const UNPICKED = { column: "", record: "" };
const RECIPE = ["q", "n", "kind", "alphabet", "cyclic"];
export const SEQUENCE_FIELDS = ["symbols", "column", "record", ...RECIPE];

/**
 * @template {{ text: string | null }} Result
 * @extends {Tool<Result>}
 */
export class SequenceTool extends Tool {
  /** A file stands in for what was typed, which comes back when it is removed. @type {File | null} */
  file = null;
  /** The text of the file or the built ring, once it is read, if it is short. @type {string | null} */
  #attachedText = null;

  get attached() {
    return this.file !== null || Boolean(this.form.method);
  }

  /** @param {Fields} fields */
  open(fields) {
    this.file = this.#attachedText = null;
    super.open(this.pinned(fields));
  }

  /**
   * Note a recipe's own settings, so that changing a field does not change the ring.
   * @param {Fields} fields
   */
  pinned(fields) {
    if (!fields.method) return fields;
    const own = RECIPE.map((name) => [`built_${name}`, fields[name] ?? ""]);
    return { ...Object.fromEntries(own), ...fields };
  }

  addressFields() {
    const fields = { ...this.form };
    if (fields.method) delete fields.symbols;
    // An address cannot hold a file, and must not pass off the older text as it.
    if (this.file) fields.symbols = "";
    for (const name of RECIPE) {
      if (fields[`built_${name}`] === (fields[name] ?? "")) delete fields[`built_${name}`];
    }
    return fields;
  }

  copyLink() {
    if (!this.file) super.copyLink();
    else if (this.#attachedText) super.copyLink({ ...this.form, symbols: this.#attachedText });
    else this.say("A link cannot hold this file. Send the file itself instead.");
  }

  request() {
    return { ...super.request(), file: this.file ?? undefined };
  }

  draw() {
    if (this.attached && this.answered === this.form) this.#attachedText = this.result.text;
    super.draw();
  }

  /**
   * Use a file, or with null go back to the typed text.
   * @param {File | null} file
   * @param {Fields} changes
   */
  attach(file, changes = {}) {
    const kept = Object.entries(this.form).filter(
      ([name]) => !/^(built_|method|digest|length|max_run|seed)/.test(name),
    );
    this.form = Object.fromEntries(kept);
    // A column or a record was picked in the old file, and means nothing in another.
    if (file !== this.file) this.form = { ...this.form, ...UNPICKED };
    this.file = file;
    this.#attachedText = null;
    this.set(changes);
  }

  /** @param {ClipboardEvent} event */
  #paste(event) {
    const text = event.clipboardData?.getData("text") ?? "";
    const file = text.length > LONGEST_TYPED ? new File([text], "Pasted text") : null;
    if (this.form.column || this.form.record) this.form = { ...this.form, ...UNPICKED };
    if (!file) return;
    event.preventDefault();
    this.attach(file);
  }

  /** @param {DragEvent} event */
  #drag(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.classList.toggle("dropping", event.type === "dragover");
    if (event.type !== "drop") return;
    const { files, items } = event.dataTransfer;
    if (files.length !== 1) this.say("Drop one file at a time.");
    else if (items[0].webkitGetAsEntry()?.isDirectory) this.say("That is a folder. Drop a file.");
    else this.attach(files[0]);
  }

  begin() {
    // The whole window takes a drop, so that a near miss does not open the file in its place.
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      addEventListener(type, (event) => this.#drag(event), { signal: this.presence });
    }
    super.begin();
  }

  /** @param {Span[]} spans The stretches of the text to mark. */
  sequenceBox(spans) {
    const text = this.attached ? this.#attachedText : this.form.symbols;
    const current = this.attached || this.answered.symbols === text;
    /** @param {Event} event */
    const choose = ({ target }) => {
      const input = /** @type {HTMLInputElement} */ (target);
      if (input.files?.length) this.attach(input.files[0]);
      input.value = "";
    };
    const name = this.file?.name ?? `The sequence made by “${this.form.method}”`;
    return html`<div class="field sequence" @paste=${(/** @type {ClipboardEvent} */ event) => this.#paste(event)}>
      <div class="heading">
        <span class="label">Sequence</span>
        <label class="file">Open or drop a file<input type="file" @change=${choose} /></label>
      </div>
      ${
        this.attached
          ? html`<p class="notice attachment">
              <span>${name}</span>
              <button type="button" @click=${() => this.attach(null)}>Remove</button>
            </p>`
          : nothing
      }
      ${
        text === null
          ? nothing
          : editor(this, text, current ? spans : [], (symbols) => this.attach(null, { symbols }))
      }
      ${errorBeside(this, "symbols")}
    </div>`;
  }

  /** @param {{ q?: number, n?: number }} found What Python took the empty fields to be. */
  settings(found) {
    const auto = (/** @type {number | undefined} */ value) =>
      value && !this.error ? `auto: ${value}` : "auto";
    const wanted = (/** @type {string} */ name) => this.form[name] || this.error?.field === name;
    const kinds = { "": "auto", ...KINDS };
    return html`<div class="fields">
      ${numberField(this, "n", "Window, n", { placeholder: auto(found.n), from: found.n })}
      ${numberField(this, "q", "Symbols, q", { placeholder: auto(found.q), from: found.q })}
      ${selectField(this, "kind", "Kind", kinds)}
      ${selectField(this, "cyclic", "Shape", { "": "auto", true: "ring", false: "strip" })}
      ${textField(this, "alphabet", "Alphabet", { placeholder: "digits" })}
      ${wanted("column") ? textField(this, "column", "Column") : nothing}
      ${wanted("record") ? textField(this, "record", "Record") : nothing}
    </div>`;
  }
}
