/** A page's main element. Its form is its address, and it can copy and download. */

import { html, nothing } from "lit-html";
import { ADDRESS_CHANGED, linkHere, readAddress, writeAddress } from "./address.js";
import { Live } from "./live.js";

/** @import { Fields } from "./address.js" */

/**
 * @template Result
 * @extends {Live<Result>}
 */
export class Tool extends Live {
  /** What the last action came to, and the text to copy by hand if the clipboard refused. */
  #outcome = { words: "", text: "" };
  #path = "";
  #written = "";

  begin() {
    this.#path = location.pathname;
    this.#written = JSON.stringify({});
    addEventListener(ADDRESS_CHANGED, () => this.#follow(), { signal: this.presence });
    this.#follow();
    const end = location.hash.slice(1);
    if (end && !end.includes("=") && !document.getElementById(end)) {
      this.say("The link seems to have been cut short, so this is only the page’s own example.");
    }
  }

  #follow() {
    const fields = readAddress();
    const isAnchor = location.hash && !location.hash.includes("=");
    if (location.pathname !== this.#path || JSON.stringify(fields) === this.#written) return;
    if (isAnchor && this.form !== this.defaults) return;
    this.#written = JSON.stringify(fields);
    this.open(fields);
  }

  /**
   * Take the fields of a link.
   * @param {Fields} fields
   */
  open(fields) {
    this.form = { ...this.defaults, ...fields };
    this.run();
  }

  /**
   * The fields that a link to the present state holds.
   * @returns {Fields}
   */
  addressFields() {
    return this.form;
  }

  /** Put the form in the address bar. */
  remember() {
    this.#outcome = { words: "", text: "" };
    if (location.pathname !== this.#path) return;
    writeAddress(this.addressFields());
    this.#written = JSON.stringify(readAddress());
  }

  /** @param {Fields} changes */
  set(changes) {
    const done = super.set(changes);
    this.remember();
    return done;
  }

  /**
   * @param {string} words
   * @param {string} text
   */
  say(words, text = "") {
    this.#outcome = { words, text };
    this.draw();
  }

  /**
   * @param {string} what
   * @param {string} text
   */
  async copy(what, text) {
    try {
      await navigator.clipboard.writeText(text);
      this.say(`${what} copied.`);
    } catch {
      if (text.length > 100_000)
        return this.say("The browser refused to copy. Download it instead.");
      this.say("The browser refused to copy. Copy it from here:", text);
      /** @type {HTMLInputElement | null} */ (this.querySelector(".outcome input"))?.select();
    }
  }

  /** @param {Fields} fields */
  copyLink(fields = this.addressFields()) {
    const link = linkHere(fields);
    if (link) this.copy("Link", link);
    else this.say("This is too long to share as a link. Send it as a file instead.");
  }

  /**
   * Have Python write a file, and save it.
   * @param {string} view
   * @param {Fields} fields
   */
  download(view, fields) {
    this.ask({ view, fields }, ({ error, name, text }) => {
      if (error) {
        this.error = { ...error, field: null };
        return;
      }
      const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
      Object.assign(document.createElement("a"), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      this.say(`Saved ${name}.`);
    });
  }

  outcome() {
    const { words, text } = this.#outcome;
    return html`<p class="outcome" role="status">${words}${
      text ? html`<input readonly aria-label="Text to copy" .value=${text} />` : nothing
    }</p>`;
  }
}
