// On the lab's own site, keep it for use offline. Never in a folder, a frame or a course site.

import { isOwnSite } from "../../site.js";
import { find, make, show } from "../dom.js";

/**
 * Have the service worker check its copy of the lab, and fetch whatever is missing. The footer
 * promises offline use only if the worker then says that the copy is whole.
 */
async function checkOfflineCopy() {
  const { active } = await navigator.serviceWorker.ready;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data: isWhole }) => show(find("#offline"), isWhole);
  active?.postMessage(document.documentElement.dataset.script, [port2]);
}

/**
 * Register the service worker that keeps the lab for use offline. Call this once the page is ready,
 * so that its downloads do not slow the start.
 */
export async function keepOffline() {
  if (!isOwnSite()) return;
  document.head.append(
    make("link", { rel: "manifest", href: "manifest.webmanifest" }),
    make("link", { rel: "apple-touch-icon", href: "icon-192.png" }),
  );
  try {
    await navigator.serviceWorker.register("sw.js");
  } catch {
    return; // It needs HTTPS, and storage. Without them the lab works as any page does.
  }
  checkOfflineCopy();
  navigator.serviceWorker.addEventListener("controllerchange", checkOfflineCopy);
  addEventListener("online", checkOfflineCopy);
  document.addEventListener("visibilitychange", () => document.hidden || checkOfflineCopy());
}
