/** The page's side of the service worker. It offers a new release, and never forces one. */

import { giveWay } from "./turns.js";

const ROOT = new URL("../../", import.meta.url);
/** Longer than the old worker can spend on one navigation. */
const NUDGE_MILLISECONDS = 4000;

/** Enough for Python's worker to take its turn, or to give its first answer once it has started. */
const pause = () => new Promise((resolve) => setTimeout(resolve, 1000));

export async function keepOffline() {
  // `make serve` leaves the manifest out.
  if (!document.querySelector("link[rel=manifest]")) return;
  try {
    // Another tab may take an offer during the pauses, so note now which release this page is of.
    const { controller } = navigator.serviceWorker;
    if (document.readyState !== "complete") await next(window, "load");
    await pause().then(giveWay).then(pause);
    follow(await navigator.serviceWorker.register(new URL("service-worker.js", ROOT)), controller);
  } catch {
    // Service workers are missing or forbidden here. The site needs them only to work offline.
  }
}

/** @type {(target: EventTarget, type: string) => Promise<Event>} */
const next = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

/**
 * @param {ServiceWorkerRegistration} registration
 * @param {ServiceWorker | null} controller The worker that served this page, if one did.
 */
function follow(registration, controller) {
  let first = controller ?? registration.active;
  const look = () => {
    const { installing, waiting, active } = registration;
    for (const worker of [installing, waiting, active]) {
      worker?.addEventListener("statechange", look);
    }
    first ??= active;
    if (active?.state === "activated") document.documentElement.dataset.offline = "ready";
    // If the active worker is not the first, another tab has taken the offer.
    if (active && (waiting || active !== first)) offer(registration);
  };
  registration.addEventListener("updatefound", look);
  look();
  first?.postMessage({ type: "tidy", release: BUILD.release });
  // A browser looks for a new release only as it loads a page, and an app may stay open for weeks.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration.update().catch(() => {});
  });
}

let offered = false;

/** @param {ServiceWorkerRegistration} registration */
function offer(registration) {
  if (offered) return;
  offered = true;
  const notice = Object.assign(document.createElement("div"), { className: "update md-typeset" });
  notice.innerHTML = `<p class="notice" role="status">
    <span><b>A new version of this site is ready.</b>
      What you typed in a tool is kept, but a file must be opened again.</span>
    <button type="button">Update</button> <button type="button">Later</button>
  </p>`;
  const [update, later] = notice.querySelectorAll("button");
  update.addEventListener("click", () => {
    update.parentElement?.replaceChildren("Updating. This page will reload in a moment.");
    switchOver(registration);
  });
  later.addEventListener("click", () => notice.remove());
  document.body.append(notice);
}

/** @param {ServiceWorkerRegistration} registration */
async function switchOver({ waiting }) {
  if (waiting) {
    waiting.postMessage({ type: "take over" });
    setInterval(nudge, NUDGE_MILLISECONDS);
    await next(waiting, "statechange");
  }
  location.reload();
}

/**
 * A request at the wrong moment wakes the old worker, and Chromium then puts off the change for up
 * to five minutes. It tries again at any navigation, even a hidden frame's.
 */
function nudge() {
  const src = new URL("sitemap.xml", ROOT).href;
  document.body.append(Object.assign(document.createElement("iframe"), { hidden: true, src }));
}
