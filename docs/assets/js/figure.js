/** A figure of a chapter: a drawing, its controls, and a sentence that says what it shows. */

import { html, nothing } from "lit-html";
import { Live } from "./live.js";

/**
 * @template {{ summary: string, valid?: boolean }} Result
 * @extends {Live<Result>}
 */
export class Figure extends Live {
  /** The fields that show their own errors. */
  fields = ["symbols", "q", "n"];
  /** The choices that start again when any other field changes. */
  resets = {};

  /** @param {import("./address.js").Fields} changes */
  set(changes) {
    return super.set({ ...this.resets, ...changes });
  }

  /** @returns {unknown} */
  controls() {
    return nothing;
  }

  /** @returns {unknown} */
  drawing() {
    return nothing;
  }

  /**
   * Where a slider stands. It follows the hand at once, though Python's answer may be on its way.
   * @param {number} answered
   * @param {string} name
   */
  slid(answered, name = "step") {
    const ahead = this.answered !== this.form && this.form[name] && !this.error;
    return ahead ? Number(this.form[name]) : answered;
  }

  template() {
    const { summary, valid } = this.result;
    const style = valid === undefined ? "summary" : `verdict ${valid ? "good" : "bad"}`;
    return html`
      <div class="fields">${this.controls()}</div>
      <div class=${this.stale && this.error ? "stale" : ""}>
        <div class="drawing">${this.drawing()}</div>
        <p class=${style} role="status">${summary}</p>
      </div>
      ${this.status(this.fields)}
    `;
  }
}
