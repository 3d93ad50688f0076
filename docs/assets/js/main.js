/** Loads the module of each custom element, the first time that a page uses it. */

import { watchAddress } from "./address.js";

/** @param {Element} element */
async function define(element) {
  const tag = element.localName;
  try {
    const module = await import(`./elements/${tag.slice("oseq-".length)}.js`);
    if (!customElements.get(tag)) customElements.define(tag, module.default);
  } catch {
    // A browser remembers a failed import, so only a reload can try again.
    const notice = Object.assign(document.createElement("p"), { className: "notice bad" });
    const button = Object.assign(document.createElement("button"), { textContent: "Reload" });
    button.addEventListener("click", () => location.reload());
    notice.setAttribute("role", "alert");
    notice.append("This part could not be loaded. The site may have been updated. ", button);
    element.replaceChildren(notice);
    element.setAttribute("data-state", "error");
  }
}

function awaken() {
  for (const element of document.querySelectorAll("[data-release]")) {
    // Instant navigation can bring a newer release's page to this older script.
    if (element.getAttribute("data-release") !== BUILD.release) return location.reload();
    if (!customElements.get(element.localName)) define(element);
  }
}

watchAddress();
awaken();
// Instant navigation swaps a child of the body.
new MutationObserver(awaken).observe(document.body, { childList: true });
