/** From a window to its position, by way of the next necklace. */

import { html } from "lit-html";
import { Figure } from "../figure.js";
import { numberField } from "../parts/fields.js";
import { stepper } from "../parts/stepper.js";
import { strip, word } from "../parts/strip.js";

/**
 * @typedef {{ summary: string, step: number, symbols: number[], trail: number[][],
 *   before: [number[], number][] }} Result
 */

/** @extends {Figure<Result>} */
export default class extends Figure {
  controls() {
    return html`${numberField(this, "q", "Symbols, q", { least: 3, most: 10 })}
    ${numberField(this, "n", "Window, n", { most: 4 })}`;
  }

  drawing() {
    const { step, symbols, trail, before } = this.result;
    const at = this.slid(step);
    return html`
      ${strip(symbols, { marks: [{ start: step, length: trail[0].length }], label: "The ring" })}
      ${stepper("Position", at, symbols.length - 1, (to) => this.set({ step: String(to) }), String(at))}
      <span class="label">Step forward to a necklace</span>
      <div class="heap">${trail.map((window, i) => html`${i ? "→" : ""}${word(window)}`)}</div>
      <span class="label">The light necklaces before that one, and how many rotations each has</span>
      <div class="heap">
        ${before.length ? before.map(([necklace, size]) => html`<span>${word(necklace)} ${size}</span>`) : "None"}
      </div>
    `;
  }
}
