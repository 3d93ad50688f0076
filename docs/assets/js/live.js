/** What every tool and figure is: a form, Python's answer to it, and a drawing of the two. */

import { html, nothing, render } from "lit-html";
import { python } from "./python/client.js";

/** @import { Fields } from "./address.js" */
/** @import { Output, Problem, Progress, Request } from "./python/client.js" */

/** Quicker work than this shows no progress bar, which would only flicker. */
const SLOW_MILLISECONDS = 250;

let count = 0;

/** @template Result */
export class Live extends HTMLElement {
  /** The fields that the page gives, whose result came with the page. @type {Fields} */
  defaults = {};
  /** @type {Fields} */
  form = {};
  /** @type {Result} */
  result = JSON.parse(this.dataset.first ?? "{}").result;
  /** The form that `result` answers. @type {Fields} */
  answered = {};
  /** @type {Problem | null} */
  error = null;
  /** Makes the ids of this element's parts unique. */
  uid = `oseq${++count}`;
  python = python;
  /** Whether to fetch Python before it is first needed. */
  eager = true;

  /** @type {AbortController | null} */
  #work = null;
  /** @type {Progress | null} */
  #progress = null;
  #slow = false;
  #worked = false;
  #repeat = () => this.run();
  #presence = new AbortController();

  /** The name of this element's function in oseq.web. */
  get view() {
    return this.localName.slice("oseq-".length);
  }

  /** Aborted when the element leaves the page. */
  get presence() {
    return this.#presence.signal;
  }

  get busy() {
    return this.#work !== null;
  }

  /** Whether what is drawn may not belong to what the form now says. */
  get stale() {
    return this.answered !== this.form && (this.#slow || this.error !== null || !this.python.ready);
  }

  /** The class that greys out an old result. A verdict is hidden, so that none can mislead. */
  get fade() {
    return this.stale ? "stale" : "";
  }

  connectedCallback() {
    if (this.dataset.release !== BUILD.release) return;
    this.#presence = new AbortController();
    this.form = this.answered = this.defaults = JSON.parse(this.dataset.first ?? "{}").form;
    this.python.addEventListener("change", () => this.draw(), { signal: this.presence });
    if (this.eager) this.python.start();
    this.begin();
    this.draw();
  }

  disconnectedCallback() {
    this.#presence.abort();
    this.#work?.abort();
  }

  /** Called once the element is on the page, before it is first drawn. */
  begin() {}

  /**
   * Change some fields, and bring the result up to date.
   * @param {Fields} changes
   */
  set(changes) {
    this.form = { ...this.form, ...changes };
    return this.run();
  }

  /** @returns {Request} */
  request() {
    return { view: this.view, fields: this.form };
  }

  async run() {
    const form = this.form;
    await this.ask(this.request(), (answer) => {
      // An answer that is nothing but an error leaves the last good result in view.
      if (Object.keys(answer).some((name) => name !== "error")) {
        this.result = answer;
        this.answered = form;
      }
    });
  }

  /**
   * Put a request to Python, in place of any other, with progress and Stop.
   * @param {Request} request
   * @param {(answer: any) => void} receive Not called if the request is overtaken or stopped.
   */
  async ask(request, receive) {
    this.#work?.abort();
    const work = new AbortController();
    this.#work = work;
    this.#progress = null;
    this.#repeat = () => this.ask(request, receive);
    const timer = setTimeout(() => {
      this.#slow = this.busy;
      this.draw();
    }, SLOW_MILLISECONDS);
    const pending = this.python.call(request, work.signal, (message) => this.hear(message));
    this.draw();

    const answer = await pending;
    if (work.signal.aborted) return;
    clearTimeout(timer);
    this.#rest(answer.error ?? null);
    receive(answer);
    this.draw();
  }

  /** @param {Progress | Output} message */
  hear(message) {
    if (message.type === "progress") this.#progress = message;
    this.draw();
  }

  /** @param {Problem | null} error */
  #rest(error) {
    this.#work = null;
    this.#slow = false;
    this.#worked = true;
    this.error = error;
  }

  /** Drop whatever Python is doing for this element. */
  cancel() {
    this.#work?.abort();
    this.#rest(null);
  }

  stop() {
    this.cancel();
    this.error = { message: "Stopped.", remedy: "retry" };
    this.python.dropAborted();
    this.draw();
    /** @type {HTMLElement | null} */ (this.querySelector(".status button"))?.focus();
  }

  /** The button that was pressed is about to go, so the keyboard's focus needs somewhere to stay. */
  #again() {
    /** @type {HTMLElement | null} */ (this.querySelector(".status"))?.focus();
    this.#repeat();
  }

  #state() {
    if (this.busy) return this.python.ready ? "running" : "loading";
    if (this.error || this.python.problem) return "error";
    if (this.eager && !this.python.ready && !this.#worked) return "loading";
    return this.#worked ? "done" : "ready";
  }

  /** @returns {unknown} */
  template() {
    return nothing;
  }

  draw() {
    if (!this.isConnected) return;
    render(this.template(), this);
    this.dataset.state = this.#state();
  }

  /**
   * The line that shows progress, and any error that has no field of its own to stand beside.
   * @param {string[]} fields The fields that do show their own errors.
   */
  status(fields = []) {
    return html`<div class="status" tabindex="-1">${this.#slow ? this.#working() : this.#trouble(fields)}</div>`;
  }

  #working() {
    const stage = this.python.ready ? (this.#progress?.stage ?? "Working") : "Starting Python";
    return html`<div class="working">
      <span role="status">${stage}…</span>
      <progress aria-label="Progress" value=${this.#progress?.fraction ?? nothing}></progress>
      <button type="button" @click=${() => this.stop()}>Stop</button>
    </div>`;
  }

  /** @param {string[]} fields */
  #trouble(fields) {
    const problem = this.error ?? this.python.problem;
    if (!problem || fields.includes(problem.field ?? "")) return nothing;
    const stopped = problem.message === "Stopped.";
    const remedy = {
      retry: html`<button type="button" @click=${() => this.#again()}>
        ${stopped ? "Run again" : "Retry"}
      </button>`,
      reload: html`<button type="button" @click=${() => location.reload()}>Reload</button>`,
      none: nothing,
    }[problem.remedy ?? "none"];
    return html`<p class="notice ${stopped ? "" : "bad"}" role="alert">
      <span>${problem.message}</span> ${remedy}
    </p>`;
  }
}
