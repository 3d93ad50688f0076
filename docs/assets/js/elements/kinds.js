/** One ring, judged as each of the three kinds. */

import { html } from "lit-html";
import { Figure } from "../figure.js";
import { numberField, presets, textField } from "../parts/fields.js";
import { word } from "../parts/strip.js";

/**
 * @typedef {{ window: number[], image: number[], clash: boolean }} Row
 * @typedef {{ summary: string, names: string | null,
 *   columns: { kind: string, valid: boolean, rows: Row[] }[] }} Result
 */

/** @extends {Figure<Result>} */
export default class extends Figure {
  controls() {
    return html`${textField(this, "symbols", "Ring", { wide: true })}
    ${numberField(this, "q", "Symbols, q", { most: 10 })}
    ${numberField(this, "n", "Window, n", { most: 5 })}
    ${presets(this, {
      "012": { symbols: "012", q: "3", n: "2" },
      "the running example": { symbols: "001220112", q: "3", n: "3" },
      DNA: { symbols: "AACCAG", q: "4", n: "2" },
    })}`;
  }

  drawing() {
    const { columns, names } = this.result;
    return html`<div class="three">
      ${columns.map(
        ({ kind, valid, rows }) =>
          html`<table class="ledger">
            <caption class=${valid ? "passes" : "fault"}>${valid ? "✓" : "✗"} ${kind}</caption>
            <thead><tr><th>Window</th><th>Mirror</th></tr></thead>
            <tbody>
              ${rows.map(
                ({ window, image, clash }) =>
                  html`<tr>
                    <td>${word(window, names)}</td>
                    <td>${word(image, names)} <span class="fault">${clash ? "clash" : ""}</span></td>
                  </tr>`,
              )}
            </tbody>
          </table>`,
      )}
    </div>`;
  }
}
