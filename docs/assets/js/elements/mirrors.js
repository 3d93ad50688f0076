/** A word in each of the three mirrors. */

import { html } from "lit-html";
import { Figure } from "../figure.js";
import { numberField, presets, textField } from "../parts/fields.js";
import { nameOf, strip } from "../parts/strip.js";

/**
 * @typedef {{ summary: string, word: number[], names: string | null,
 *   rows: { kind: string, swaps: number[][], image: number[], own: boolean }[] }} Result
 */

/** @extends {Figure<Result>} */
export default class extends Figure {
  controls() {
    return html`${textField(this, "symbols", "Word", { wide: true })}
    ${numberField(this, "q", "Symbols, q", { most: 10 })}
    ${presets(this, {
      DNA: { symbols: "GATTACA", q: "4" },
      "its own mirror": { symbols: "1002", q: "3" },
      "two symbols": { symbols: "00101", q: "2" },
    })}`;
  }

  drawing() {
    const { word, names, rows } = this.result;
    /** @param {number[][]} swaps */
    const rule = (swaps) => {
      const changed = swaps.filter(([from, to]) => from < to);
      const words = changed.map((both) => both.map((s) => nameOf(s, names)).join("↔"));
      return words.length ? `reverse, then swap ${words.join(", ")}` : "reverse";
    };
    return rows.map(
      ({ kind, swaps, image, own }) =>
        html`<div class="reflection">
          <span class="label"><b>${kind}</b>: ${rule(swaps)}${own ? ". It is its own mirror." : ""}</span>
          ${strip(word, { names, label: "The word" })} ${strip(image, { names, label: "Its mirror" })}
        </div>`,
    );
  }
}
