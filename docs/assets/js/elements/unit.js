/** Delete symbols from a negative ring until its weight is a unit. */

import { html } from "lit-html";
import { Figure } from "../figure.js";
import { selectField, toggle } from "../parts/fields.js";
import { ring } from "../parts/ring.js";
import { strip } from "../parts/strip.js";

/**
 * @typedef {{ summary: string, spare: number[], symbols: number[], weight: number,
 *   units: boolean[], picture: import("../parts/ring.js").Picture }} Result
 */

const RINGS = {
  "3 2 011": "011, with q = 3",
  "4 2 112": "112, with q = 4",
  "6 2 112213": "112213, with q = 6",
};

/** @extends {Figure<Result>} */
export default class extends Figure {
  resets = { delete: "" };

  controls() {
    return selectField(this, "ring", "Negative ring of order 2", RINGS);
  }

  drawing() {
    const { spare, symbols, weight, units, picture } = this.result;
    return html`<div class="side-by-side">
      <div>
        <div class="actions">
          ${spare.map((symbol) => toggle(this, "delete", String(symbol), `Delete a ${symbol}`))}
        </div>
        <span class="label">What is left</span>
        ${strip(symbols, { label: "What is left" })}
        <span class="label">Its weight modulo ${units.length}</span>
        <div class="heap residues">
          ${units.map(
            (isUnit, w) =>
              html`<span class=${w === weight ? "picked" : "unpicked"} aria-current=${w === weight}>
                <b>${w}</b><small>${isUnit ? "unit" : "–"}</small>
              </span>`,
          )}
        </div>
      </div>
      ${ring(picture, { label: "The lift", centre: [String(picture.length), "symbols in the lift"] })}
    </div>`;
  }
}
