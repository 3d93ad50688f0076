/** The light necklaces, written down one after another. */

import { html } from "lit-html";
import { Figure } from "../figure.js";
import { numberField } from "../parts/fields.js";
import { stepper } from "../parts/stepper.js";
import { strip, word } from "../parts/strip.js";

/**
 * @typedef {{ summary: string, order: number[], necklaces: number[][], step: number,
 *   symbols: number[], mark: import("../parts/strip.js").Mark }} Result
 */

/** @extends {Figure<Result>} */
export default class extends Figure {
  controls() {
    return html`${numberField(this, "q", "Symbols, q", { least: 3, most: 10 })}
    ${numberField(this, "n", "Window, n", { most: 5 })}`;
  }

  drawing() {
    const { order, necklaces, step, symbols, mark } = this.result;
    const at = this.slid(step);
    const move = (/** @type {number} */ to) => this.set({ step: String(to) });
    return html`<span class="label">The light necklaces, for the dictionary order ${word(order)}</span>
      <div class="heap">
        ${necklaces.map(
          (necklace, i) =>
            html`<span class=${i === step ? "picked" : "unpicked"}>${word(necklace)}</span>`,
        )}
      </div>
      ${stepper("Necklace", at, necklaces.length - 1, move, `${at + 1} of ${necklaces.length}`)}
      ${strip(symbols, { marks: [mark], label: "The ring so far" })}`;
  }
}
