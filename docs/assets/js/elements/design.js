/** Give a length, and get a track, its drawing and its decoder. */

import { html, nothing } from "lit-html";
import { linkTo } from "../address.js";
import { bars } from "../parts/bars.js";
import { dial, turnAt } from "../parts/dial.js";
import { choiceField, KINDS, numberField, selectField, textField } from "../parts/fields.js";
import { preview, shareAt } from "../parts/preview.js";
import { ring } from "../parts/ring.js";
import { closeUp, spoken, word } from "../parts/strip.js";
import { Tool } from "../tool.js";

/** @import { Fields } from "../address.js" */

/**
 * @typedef {{ sentence: string, warnings: string[], q: number, n: number, digest: string,
 *   names: string | null, colours: string[], positions: number, at: number, reading: number[],
 *   place: string, tableBytes: string, formats: string[],
 *   picture: import("../parts/ring.js").Picture, closeUp: import("../parts/strip.js").CloseUp,
 *   preview: import("../parts/preview.js").Preview | null,
 *   misreads: import("../parts/bars.js").Bar[] }} Result
 */

/** @type {Record<string, string>} */
const FORMATS = {
  svg: "Drawing (SVG)",
  c: "Decoder (C)",
  csv: "CSV",
  text: "Text",
  fasta: "FASTA",
};
const RECIPE = ["length", "q", "n", "kind", "cyclic", "max_run", "seed", "alphabet"];
const MORE = [
  "n",
  "max_run",
  "seed",
  "kind",
  "alphabet",
  "shape",
  "width_mm",
  "hole_mm",
  "colours",
  "label",
  "name",
  "numbers",
];

/** @extends {Tool<Result>} */
export default class extends Tool {
  /** @param {Fields} changes */
  set(changes) {
    const all = { ...changes };
    if (RECIPE.some((name) => name in changes)) all.at = all.digest = "";
    if ("cyclic" in changes) all.shape = "";
    return super.set(all);
  }

  addressFields() {
    return { ...this.form, at: "", flipped: "" };
  }

  draw() {
    super.draw();
    const more = this.querySelector("details");
    if (more && MORE.includes(this.error?.field ?? "")) more.open = true;
  }

  #flip() {
    this.set({ flipped: this.form.flipped ? "" : "true" });
  }

  #form() {
    const cyclic = !/^(false|0)$/i.test(this.form.cyclic);
    const disc = (this.form.shape || (cyclic ? "disc" : "strip")) === "disc";
    const shapes = {
      "": cyclic ? "disc" : "strip",
      ...(cyclic ? { strip: "strip, for a drum" } : {}),
    };
    return html`<div class="panel">
      <div class="fields">
        ${numberField(this, "length", cyclic ? "Positions" : "Cells", { least: 1 })}
        ${numberField(this, "q", "Colours, q")}
        ${choiceField(this, "cyclic", "Track", { true: "ring, for a wheel", false: "strip, for a rail" }, String(cyclic))}
        ${
          disc
            ? textField(this, "diameter_mm", "Diameter, mm", { placeholder: "100" })
            : textField(this, "pitch_mm", "Each cell, mm", { placeholder: "2" })
        }
      </div>
      <details class="plain">
        <summary>More options</summary>
        <div class="fields">
          ${numberField(this, "n", "Sensors, n", { placeholder: "fewest", from: this.result.n })}
          ${numberField(this, "max_run", "Longest run", { placeholder: "any", least: 1, from: 2 })}
          ${numberField(this, "seed", "Seed", { placeholder: "0", least: 0 })}
          ${selectField(this, "kind", "Kind", KINDS)}
          ${textField(this, "alphabet", "Alphabet", { placeholder: this.result.names ?? "digits" })}
          ${selectField(this, "shape", "Drawn as", shapes)}
          ${textField(this, "width_mm", "Width, mm", { placeholder: "auto" })}
          ${disc ? textField(this, "hole_mm", "Centre hole, mm", { placeholder: "none" }) : nothing}
          ${selectField(this, "numbers", "Numbers", { "": "shown", false: "hidden" })}
          ${textField(this, "colours", "Ink for each colour", { wide: true, placeholder: this.result.colours.slice(0, 10).join(" ") })}
          ${textField(this, "label", "Label", { wide: true })}
          ${textField(this, "name", "Name in C", { placeholder: "oseq" })}
        </div>
      </details>
    </div>`;
  }

  #picture() {
    const { picture, preview: drawn, names, n, positions, reading, place } = this.result;
    const at = Number(this.form.at || 0);
    const [from, to] = [at, at + n].map((cell) => cell / picture.length);
    const overview = {
      label: "An overview of the track",
      names,
      marks: [{ start: at, length: n }],
    };
    return dial(
      drawn
        ? preview(drawn, from, to)
        : ring(picture, { ...overview, centre: ["", "an overview"] }),
      {
        label: "The reader",
        words: `Reads ${spoken(reading, names)}. ${place}`,
        value: at,
        count: positions,
        wraps: positions === picture.length,
        under: (x, y) => (drawn ? shareAt(drawn, x, y) : turnAt(x, y)) * picture.length - n / 2,
        move: (to) => this.set({ at: String(to) }),
        flip: () => this.#flip(),
      },
    );
  }

  template() {
    const { sentence, warnings, names, colours, reading, place, formats, misreads, digest } =
      this.result;
    const recipe = Object.fromEntries(RECIPE.map((name) => [name, this.form[name] ?? ""]));
    const waiting = this.answered !== this.form;
    // The cells beside the drawing take its inks, with a digit that shows on any of them.
    const inks = this.result.q > 10 ? "" : colours.map((ink, i) => `--ink${i}: ${ink}`).join(";");
    const long = this.result.preview?.disc === false;
    return html`
      ${this.#form()} ${this.status(["length", "q", "cyclic", "diameter_mm", "pitch_mm", ...MORE])}
      <div class=${this.fade} ?inert=${this.stale}>
        ${warnings.map((words) => html`<p class="notice bad" role="alert">${words}</p>`)}
        <div class="showcase ${long ? "stacked" : ""}">
          <div class="picture">${this.#picture()}</div>
          <div class=${inks ? "inked" : ""} style=${inks}>
            <p class="answer" role="status">${sentence}</p>
            <div class="actions">
              ${formats.map(
                (format, i) =>
                  html`<button type="button" class=${i < 2 ? "primary" : ""} ?disabled=${waiting}
                    @click=${() => this.download("design-file", { ...this.form, format })}>${FORMATS[format]}</button>`,
              )}
              <button type="button" @click=${() => this.copyLink({ ...this.addressFields(), digest })}>Copy link</button>
            </div>
            ${this.outcome()}
            <span class="label">Drag the reader along the track, or select it and use the arrow keys</span>
            ${closeUp(this.result.closeUp, names)}
            <p class="decoded">It reads ${word(reading, names)} <b>${place}</b></p>
            <div class="actions">
              <button type="button" @click=${() => this.#flip()}>Flip the reader</button>
              <a class="button" href=${linkTo("locate/", { method: "design", ...recipe })}>Locate a reading</a>
            </div>
            <p><small>The decoder’s tables take ${this.result.tableBytes} bytes. Print the drawing at 100% scale.</small></p>
          </div>
        </div>
        <div class="columns">
          <section>
            <h2>What if a sensor misreads?</h2>
            <p>
              Many readings are somewhere on the track, so a wrong one often decodes to a wrong
              place, and gives no error. Reading a few more cells than n catches most of these,
              since the extra cells must fit too.
            </p>
          </section>
          ${misreads.length ? html`<section><h2>One wrong cell goes unnoticed</h2>${bars(misreads)}</section>` : nothing}
        </div>
      </div>
    `;
  }
}
