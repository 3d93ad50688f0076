/** Edit a ring, and watch its windows clash. */

import { html } from "lit-html";
import { Figure } from "../figure.js";
import { numberField, presets, textField } from "../parts/fields.js";
import { ring } from "../parts/ring.js";
import { colour, word } from "../parts/strip.js";

/**
 * @typedef {{ summary: string, valid: boolean, picture: import("../parts/ring.js").Picture,
 *   n: number, rows: { window: number[], fault: string }[], marked: number[], taps: string[] }} Result
 */

/** @extends {Figure<Result>} */
export default class extends Figure {
  controls() {
    return html`${textField(this, "symbols", "Ring", { wide: true, numeric: true })}
    ${numberField(this, "q", "Symbols, q", { most: 10 })}
    ${numberField(this, "n", "Window, n", { most: 6 })}
    ${presets(this, {
      "the running example": this.defaults,
      "a de Bruijn sequence": { symbols: "001021122", q: "3", n: "2" },
      "two colours": { symbols: "001011", q: "2", n: "5" },
    })}`;
  }

  drawing() {
    const { picture, rows, marked, taps, n } = this.result;
    const marks = marked.map((start, i) => ({ start, length: n, style: i ? "second" : "first" }));
    return html`<div class="side-by-side">
      <div>
        ${ring(picture, { label: "The ring, with its first clash outlined", marks })}
        <div class="taps">
          ${picture.symbols.map(
            (symbol, i) =>
              html`<button type="button" class=${colour(symbol)} aria-label="Change the ${symbol} at position ${i}"
                @click=${() => this.set({ symbols: taps[i] })}>${symbol}</button>`,
          )}
        </div>
      </div>
      <table class="ledger">
        <thead><tr><th>At</th><th>Window</th><th>Clash</th></tr></thead>
        <tbody>
          ${rows.map(
            ({ window, fault }, i) =>
              html`<tr><td>${i}</td><td>${word(window)}</td><td class=${fault ? "fault" : "quiet"}>${fault || "none"}</td></tr>`,
          )}
        </tbody>
      </table>
    </div>`;
  }
}
