/** The differences of a word, forwards and backwards. */

import { html } from "lit-html";
import { Figure } from "../figure.js";
import { numberField, textField } from "../parts/fields.js";
import { bothWays } from "../parts/sums.js";

/** @typedef {{ summary: string, rows: number[][][] }} Result */

/** @extends {Figure<Result>} */
export default class extends Figure {
  controls() {
    return html`${textField(this, "symbols", "Word", { wide: true, numeric: true })}
    ${numberField(this, "q", "Symbols, q", { most: 10 })}`;
  }

  drawing() {
    return bothWays(this.result.rows);
  }
}
