// Sets up the service worker that stores the site's files for use offline. This happens only on the
// project's own site: never when the page is opened from a disk, in a frame or on a course site.

import { isOwnSite } from "../../site.js";
import { find, make, show } from "../dom.js";

/**
 * Have the service worker check its copy of the site, and fetch whatever is missing. The footer
 * promises offline use only if the worker then says that the copy is complete.
 */
async function checkOfflineCopy() {
  const { active: worker } = await navigator.serviceWorker.ready;
  const { port1: pagePort, port2: workerPort } = new MessageChannel();
  pagePort.onmessage = ({ data: isComplete }) => show(find("#offline"), isComplete);
  // The path of this page's script tells the worker which release the page belongs to.
  const scriptPath = document.documentElement.dataset.script;
  worker?.postMessage(scriptPath, [workerPort]);
}

/**
 * Register the service worker, and check its copy of the site whenever that may have changed. Call
 * this once the page is ready, so that the worker's downloads do not slow the page's start.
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
    return; // A service worker needs HTTPS and storage. Without them, the page still works online.
  }
  checkOfflineCopy();
  navigator.serviceWorker.addEventListener("controllerchange", checkOfflineCopy);
  addEventListener("online", checkOfflineCopy);
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) checkOfflineCopy();
  });
}
