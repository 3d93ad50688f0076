/** One entry of the catalogue, and the check of its proof. */

import { html, nothing } from "lit-html";
import { linkTo } from "../address.js";
import { bars } from "../parts/bars.js";
import { choiceField, KINDS, numberField } from "../parts/fields.js";
import { Tool } from "../tool.js";

/** @import { Output, Progress } from "../python/client.js" */

/**
 * @typedef {{ case: import("../address.js").Fields, sentence: string, proved: boolean,
 *   bars: import("../parts/bars.js").Bar[], inPaper: boolean, citation: string }} Entry
 */

/** @extends {Tool<Entry>} */
export default class extends Tool {
  /** The steps of the check that have passed. @type {string[]} */
  #steps = [];
  /** @type {{ passed: boolean, sentence: string } | null} */
  #verdict = null;

  run() {
    this.#steps = [];
    this.#verdict = null;
    return super.run();
  }

  /** @param {Progress | Output} message */
  hear(message) {
    if (message.type === "output") this.#steps.push(message.text);
    super.hear(message);
  }

  /** @type {Tool<Entry>["ask"]} */
  ask(request, receive) {
    // A check starts again from its first step, on Retry too.
    if (request.view === "records-check") [this.#steps, this.#verdict] = [[], null];
    return super.ask(request, receive);
  }

  #check() {
    this.ask({ view: "records-check", fields: this.result.case }, (answer) => {
      this.#verdict = answer.error ? null : answer;
    });
  }

  draw() {
    super.draw();
    const here = linkTo("records/", this.result.case);
    for (const link of document.querySelectorAll(".catalogue a")) {
      link.ariaCurrent = /** @type {HTMLAnchorElement} */ (link).href === here ? "true" : null;
    }
  }

  template() {
    const { sentence, proved, inPaper, citation, case: entry } = this.result;
    const waiting = this.answered !== this.form;
    const cited = `${citation} ${linkTo("records/", entry)}`;
    /** @param {string} format */
    const save = (format) => () => this.download("records-file", { ...entry, format });
    return html`
      <div class="panel fields">
        ${choiceField(this, "kind", "Kind", KINDS)} ${numberField(this, "q", "Symbols, q")}
        ${numberField(this, "n", "Window, n")}
      </div>
      <div class="columns entry ${this.fade}" ?inert=${this.stale}>
        <section>
          <p class="answer" role="status">
            <b class="badge ${proved ? "good" : ""}">${proved ? "Proved" : "Open"}</b> ${sentence}
          </p>
          <div class="actions">
            <button type="button" class="primary" ?disabled=${waiting} @click=${() => this.#check()}>Check this proof</button>
            <button type="button" ?disabled=${waiting} @click=${save("text")}>Download ring</button>
            <button type="button" ?disabled=${waiting} @click=${save("json")}>Download certificate</button>
          </div>
          <p class="citation">
            <small>${cited}</small>
            <button type="button" class="link" @click=${() => this.copy("Citation", cited)}>Copy citation</button>
            · <a href=${linkTo("build/", { ...entry, method: "record" })}>See the ring</a>
          </p>
        </section>
        <section>
          ${bars(this.result.bars)}
          ${inPaper ? nothing : html`<small>The paper builds no ring for this case.</small>`}
        </section>
      </div>
      <div role="status">
        ${this.#steps.length ? html`<ol class="checks">${this.#steps.map((step) => html`<li>${step}</li>`)}</ol>` : nothing}
        ${this.#verdict ? html`<p class="verdict ${this.#verdict.passed ? "good" : "bad"}">${this.#verdict.sentence}</p>` : nothing}
      </div>
      ${this.status(["kind", "q", "n"])} ${this.outcome()}
    `;
  }
}
