/** Python, with oseq imported. It runs only when asked, and in a worker of its own. */

import { html, nothing } from "lit-html";
import { CodeEditor } from "../parts/code.js";
import { ring } from "../parts/ring.js";
import { Python } from "../python/client.js";
import { Tool } from "../tool.js";

/** @import { Output, Progress } from "../python/client.js" */

/**
 * @typedef {{ output: string, examples: Record<string, string>,
 *   ring: { picture: import("../parts/ring.js").Picture, names: string | null } | null,
 *   fault: { line: number | null, message: string } | null }} Result
 */

const own = new Python();

/** @extends {Tool<Result>} */
export default class extends Tool {
  python = own;
  eager = false;
  #examples = this.result.examples;
  #linked = false;
  #frame = 0;
  #editor = new CodeEditor(Object.values(this.#examples)[0], {
    edit: (code) => {
      this.form = { code };
      this.remember();
      this.draw();
    },
    run: () => this.run(),
  });

  /** @param {import("../address.js").Fields} fields */
  open({ code }) {
    if (code === undefined) return;
    this.#load(code);
    this.#linked = true;
    this.draw();
  }

  /** @param {string} code */
  #load(code) {
    if (this.busy) this.stop();
    this.error = null;
    this.#editor.replace(code);
    this.#clear();
  }

  #clear() {
    this.result = { ...this.result, output: "", ring: null, fault: null };
    this.#linked = false;
    this.#editor.markLine(null);
  }

  addressFields() {
    return { code: this.#editor.text };
  }

  request() {
    return { view: this.view, fields: this.addressFields() };
  }

  /** @type {Tool<Result>["ask"]} */
  ask(_, receive) {
    // Every run starts with a clean screen, and from the code as it now stands.
    this.#clear();
    return super.ask(this.request(), (answer) => {
      receive(answer);
      this.#editor.markLine(answer.fault?.line ?? null);
    });
  }

  /** @param {Progress | Output} message */
  hear(message) {
    if (message.type === "progress") return super.hear(message);
    this.result.output += message.text;
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.draw();
      const screen = this.querySelector(".screen");
      screen?.scrollTo(0, screen.scrollHeight);
    });
  }

  template() {
    const { output, ring: drawn, fault } = this.result;
    const centre = [drawn?.picture.length.toLocaleString("en") ?? "", "symbols"];
    return html`
      <p class="presets">
        Examples
        ${Object.entries(this.#examples).map(
          ([name, code]) =>
            html`<button type="button" class="link" @click=${() => {
              this.#load(code);
              this.run();
            }}>${name}</button>`,
        )}
      </p>
      ${this.#editor.element}
      <div class="actions">
        <button type="button" class="primary" @click=${() => this.run()}>Run</button>
        <button type="button" @click=${() => this.copyLink()}>Copy link</button>
        <small>Ctrl+Enter runs. Tab indents; Escape and then Tab leaves the editor.</small>
      </div>
      ${this.#linked ? html`<p class="notice" role="status">This code came from the address, and has not been run. Read it, then press Run.</p>` : nothing}
      ${this.status()} ${this.outcome()}
      <div class="results">
        <div role="status">
          ${output ? html`<pre class="screen" tabindex="0" role="region" aria-label="Output">${output}</pre>` : nothing}
          ${fault ? html`<p class="verdict bad">${fault.line ? `Line ${fault.line}: ` : ""}${fault.message}</p>` : nothing}
          ${this.answered === this.form && !this.busy && !this.error && !output && !fault ? html`<small>No output.</small>` : nothing}
        </div>
        ${drawn ? ring(drawn.picture, { label: `A ring of ${centre.join(" ")}`, names: drawn.names, centre }) : nothing}
      </div>
    `;
  }
}
