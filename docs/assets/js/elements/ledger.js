/** A certificate small enough to check by hand. */

import { html } from "lit-html";
import { Figure } from "../figure.js";
import { selectField } from "../parts/fields.js";
import { word } from "../parts/strip.js";
import { CASES } from "./balance.js";

/**
 * @typedef {[number[], ...number[]][]} Rows A word, and some numbers about it.
 * @typedef {{ summary: string, potentials: Rows, cuts: Rows, rows: Rows }} Result
 */

/**
 * @param {string[]} heads
 * @param {Rows} rows
 */
function table(heads, rows) {
  return html`<table class="ledger numbers">
    <thead><tr>${heads.map((head) => html`<th>${head}</th>`)}</tr></thead>
    <tbody>
      ${rows.map(
        ([symbols, ...numbers]) =>
          html`<tr><td>${word(symbols)}</td>${numbers.map((x) => html`<td>${String(x).replace("-", "−")}</td>`)}</tr>`,
      )}
    </tbody>
  </table>`;
}

/** @extends {Figure<Result>} */
export default class extends Figure {
  controls() {
    return selectField(this, "case", "Case", CASES);
  }

  drawing() {
    const { potentials, cuts, rows } = this.result;
    return html`<div class="heap apart">
      ${table(["Vertex", "Height"], potentials)} ${cuts.length ? table(["Fence round", "Toll"], cuts) : ""}
      ${table(["Pair", "Climb", "Toll", "Load"], rows)}
    </div>`;
  }
}
