/** One step of the recursion, with a choice of which run to extend. */

import { html } from "lit-html";
import { Figure } from "../figure.js";
import { choiceField, selectField } from "../parts/fields.js";
import { ring } from "../parts/ring.js";
import { stepper } from "../parts/stepper.js";
import { closeUp } from "../parts/strip.js";

/**
 * @typedef {{ summary: string, valid: boolean, step: number, last: number, n: number,
 *   runs: number[], run: number, picture: import("../parts/ring.js").Picture,
 *   mark: import("../parts/strip.js").Mark, closeUp: import("../parts/strip.js").CloseUp }} Result
 */

const STARTERS = {
  "3 3 1112": "1112, with q = 3",
  "4 2 12": "12, with q = 4",
  "3 4 0112": "0112, a dead end",
};

/** @extends {Figure<Result>} */
export default class extends Figure {
  resets = { run: "0" };

  controls() {
    return selectField(this, "ring", "Starter", STARTERS);
  }

  drawing() {
    const { valid, step, last, n, runs, run, picture, mark } = this.result;
    const style = valid ? "window" : "first";
    const centre = [String(picture.length), `symbols, order ${n}`];
    const choices = Object.fromEntries(runs.map((start, i) => [i, String(start)]));
    const at = this.slid(step);
    return html`<div class="side-by-side">
      ${ring(picture, { label: "The ring after this step", marks: [{ ...mark, style }], centre })}
      <div>
        ${stepper("Order", at, last, (to) => this.set({ step: String(to) }), String(n - step + at))}
        ${choiceField(this, "run", "Extend the maximal run at position", choices, String(this.slid(run, "run")))}
        ${closeUp(this.result.closeUp, null, style)}
      </div>
    </div>`;
  }
}
