/** Why the reverse of a lift's window is nowhere in the lift. */

import { html } from "lit-html";
import { Figure } from "../figure.js";
import { selectField } from "../parts/fields.js";
import { ring } from "../parts/ring.js";
import { stepper } from "../parts/stepper.js";
import { strip } from "../parts/strip.js";
import { bothWays } from "../parts/sums.js";

/**
 * @typedef {{ summary: string, picture: import("../parts/ring.js").Picture, step: number,
 *   symbols: number[], mark: import("../parts/strip.js").Mark, rows: number[][][] }} Result
 */

const RINGS = {
  "3 2 011": "011, with q = 3",
  "4 2 12": "12, with q = 4",
  "3 3 0100112111": "0100112111, with q = 3",
};

/** @extends {Figure<Result>} */
export default class extends Figure {
  controls() {
    return selectField(this, "ring", "Negative ring", RINGS);
  }

  drawing() {
    const { picture, step, symbols, mark, rows } = this.result;
    const marks = [{ start: step, length: mark.length + 1 }];
    const at = this.slid(step);
    return html`<div class="side-by-side">
      ${ring(picture, { label: "The lift, with one window outlined", marks, centre: ["", "the lift"] })}
      <div>
        ${stepper("Position", at, picture.length - 1, (to) => this.set({ step: String(to) }), String(at))}
        ${bothWays(rows)}
        <span class="label">The negative ring</span>
        ${strip(symbols, { marks: [mark], label: "The negative ring" })}
      </div>
    </div>`;
  }
}
