/** The words by pseudoweight or weight, cut in the middle. */

import { html } from "lit-html";
import { Figure } from "../figure.js";
import { bars } from "../parts/bars.js";
import { numberField } from "../parts/fields.js";
import { histogram } from "../parts/histogram.js";

/**
 * @typedef {{ summary: string, axis: string, cut: number, bars: import("../parts/bars.js").Bar[],
 *   columns: import("../parts/histogram.js").Column[] }} Result
 */

/** @extends {Figure<Result>} */
export default class extends Figure {
  controls() {
    return html`${numberField(this, "q", "Symbols, q", { least: 3, most: 10 })}
    ${numberField(this, "n", "Window, n", { most: 8 })}`;
  }

  drawing() {
    return html`${histogram(this.result.columns, this.result)} ${bars(this.result.bars)}`;
  }
}
