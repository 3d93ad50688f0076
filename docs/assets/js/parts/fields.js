/** Form controls, each bound to one field of an element's form. */

import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";

/** @typedef {import("../live.js").Live<unknown>} Owner */

/** @param {Event} event */
export const typed = (event) => /** @type {HTMLInputElement} */ (event.target).value;

/**
 * @param {Owner} owner
 * @param {string} name
 */
export const errorId = (owner, name) =>
  owner.error?.field === name ? `${owner.uid}-${name}-error` : nothing;

/**
 * @param {Owner} owner
 * @param {string} name
 */
export function errorBeside(owner, name) {
  if (owner.error?.field !== name) return nothing;
  return html`<p class="error" role="alert" id=${errorId(owner, name)}>${owner.error.message}</p>`;
}

/**
 * The error is the field's sibling, so that it can take the whole width of the row below.
 * @param {Owner} owner
 * @param {string} name
 * @param {string} label
 * @param {unknown} control
 * @param {string} style
 */
function field(owner, name, label, control, style = "") {
  return html`<div class="field ${style}">
      <label class="label" for="${owner.uid}-${name}">${label}</label>${control}
    </div>
    ${errorBeside(owner, name)}`;
}

/**
 * @param {Owner} owner
 * @param {string} name
 * @param {{ placeholder?: string, numeric?: boolean }} options
 */
function input(owner, name, { placeholder, numeric }) {
  return html`<input
    id="${owner.uid}-${name}"
    name=${name}
    inputmode=${numeric ? "numeric" : nothing}
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    placeholder=${placeholder ?? nothing}
    aria-invalid=${owner.error?.field === name}
    aria-describedby=${errorId(owner, name)}
    .value=${live(owner.form[name] ?? "")}
    @input=${(/** @type {Event} */ event) => owner.set({ [name]: typed(event) })}
  />`;
}

/**
 * @param {Owner} owner
 * @param {string} name
 * @param {string} label
 * @param {{ placeholder?: string, numeric?: boolean, wide?: boolean }} options
 */
export function textField(owner, name, label, options = {}) {
  return field(owner, name, label, input(owner, name, options), options.wide ? "wide" : "");
}

/**
 * A text box, since a number box would throw away a slip before it could be explained.
 * @param {Owner} owner
 * @param {string} name
 * @param {string} label
 * @param {{ placeholder?: string, from?: number, least?: number, most?: number }} options
 */
export function numberField(owner, name, label, options = {}) {
  const { least = 2, most = Number.MAX_SAFE_INTEGER, from = least } = options;
  /** @param {number} by */
  const step = (by) => {
    const now = Number((owner.form[name] || String(from)).replaceAll(",", ""));
    const next = Number.isInteger(now) ? now + by : least;
    owner.set({ [name]: String(Math.min(most, Math.max(least, next))) });
  };
  /** @param {KeyboardEvent} event */
  const arrows = (event) => {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    step(event.key === "ArrowUp" ? 1 : -1);
  };
  const control = html`<div class="number" @keydown=${arrows}>
    <button type="button" tabindex="-1" aria-label="Decrease ${name}" @click=${() => step(-1)}>−</button>
    ${input(owner, name, { ...options, numeric: true })}
    <button type="button" tabindex="-1" aria-label="Increase ${name}" @click=${() => step(1)}>+</button>
  </div>`;
  return field(owner, name, label, control);
}

/**
 * @param {Owner} owner
 * @param {string} name
 * @param {string} label
 * @param {Record<string, string>} options The words for each value, if not the value itself.
 */
export function selectField(owner, name, label, options) {
  const chosen = owner.form[name] ?? "";
  // A link may hold a value that is not on offer. Show it, so that its error makes sense.
  const all = Object.hasOwn(options, chosen) ? options : { ...options, [chosen]: chosen };
  const control = html`<select
    id="${owner.uid}-${name}"
    name=${name}
    aria-invalid=${owner.error?.field === name}
    aria-describedby=${errorId(owner, name)}
    @change=${(/** @type {Event} */ event) => owner.set({ [name]: typed(event) })}
  >
    ${Object.entries(all).map(
      ([value, words]) =>
        html`<option value=${value} .selected=${live(value === chosen)}>${words || value}</option>`,
    )}
  </select>`;
  return field(owner, name, label, control);
}

/**
 * A row of radio buttons.
 * @param {Owner} owner
 * @param {string} name
 * @param {string} label
 * @param {Record<string, string>} options The words for each value, if not the value itself.
 * @param {string} chosen
 * @param {(value: string) => unknown} choose
 */
export function choiceField(
  owner,
  name,
  label,
  options,
  chosen = owner.form[name],
  choose = (value) => owner.set({ [name]: value }),
) {
  const id = `${owner.uid}-${name}`;
  return html`<div class="field choices" role="radiogroup" aria-labelledby=${id}>
      <span class="label" id=${id}>${label}</span>
      <div class="segments">
        ${Object.entries(options).map(
          ([value, words]) =>
            html`<label>
              <input
                type="radio"
                name=${id}
                value=${value}
                .checked=${live(value === chosen)}
                @change=${() => choose(value)}
              /><span>${words || value}</span>
            </label>`,
        )}
      </div>
    </div>
    ${errorBeside(owner, name)}`;
}

/**
 * A checkbox for one of the words, separated by spaces, that a field holds.
 * @param {Owner} owner
 * @param {string} name
 * @param {string} value
 * @param {unknown} label
 */
export function toggle(owner, name, value, label) {
  const chosen = (owner.form[name] ?? "").split(" ").filter(Boolean);
  const on = chosen.includes(value);
  const next = on ? chosen.filter((other) => other !== value) : [...chosen, value];
  return html`<label class="toggle">
    <input type="checkbox" .checked=${live(on)} @change=${() => owner.set({ [name]: next.join(" ") })} />
    ${label}
  </label>`;
}

/**
 * Buttons that each set some fields.
 * @param {Owner} owner
 * @param {Record<string, import("../address.js").Fields>} choices
 */
export function presets(owner, choices) {
  return html`<p class="presets">
    Try
    ${Object.entries(choices).map(
      ([name, fields]) =>
        html`<button type="button" class="link" @click=${() => owner.set(fields)}>${name}</button>`,
    )}
  </p>`;
}

export const KINDS = { orientable: "", negative: "", complement: "" };
