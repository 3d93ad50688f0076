/** Running sums of a ring, lap after lap, until they close. */

import { html } from "lit-html";
import { Figure } from "../figure.js";
import { numberField, presets, textField } from "../parts/fields.js";
import { ring } from "../parts/ring.js";
import { stepper } from "../parts/stepper.js";
import { withDifferences } from "../parts/sums.js";

/**
 * @typedef {{ summary: string, steps: number[], laps: number[][], start: number, q: number,
 *   picture: import("../parts/ring.js").Picture }} Result
 */

/** @extends {Figure<Result>} */
export default class extends Figure {
  controls() {
    return html`${textField(this, "symbols", "Differences", { wide: true, numeric: true })}
    ${numberField(this, "q", "Symbols, q", { most: 10 })}
    ${presets(this, {
      "weight 0": { symbols: "112", q: "4" },
      "weight 2": { symbols: "1122", q: "4" },
      "weight 3": { symbols: "12", q: "4" },
    })}`;
  }

  drawing() {
    const { steps, laps, start, q, picture } = this.result;
    const first = this.slid(start, "start");
    const centre = [String(laps.length), laps.length > 1 ? "laps" : "lap"];
    const marks = [{ start: 0, length: steps.length }];
    return html`<div class="side-by-side">
      ${ring(picture, { label: "The lift, with its first lap outlined", centre, marks })}
      <div>
        ${stepper("Start", first, q - 1, (to) => this.set({ start: String(to) }), String(first))}
        ${laps.map((sums, i) => withDifferences(sums, steps, `Lap ${i + 1}: from ${sums[0]} to ${sums.at(-1)}`))}
      </div>
    </div>`;
  }
}
