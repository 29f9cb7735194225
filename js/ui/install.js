// On the lab's own site, keep it for use offline. Never in a folder, a frame or a course site.

import { find, make, show } from "./dom.js";

/** Where Moodle and Canvas serve uploaded files, which a student can open outside their frames. */
const COURSE_FILES = /\/(pluginfile|draftfile)\.php\/|\/(courses|users)\/[\d~]+\/files\//;

const script = document.currentScript?.getAttribute("src");

/** Call it once the page is ready, so that its downloads do not slow the start. */
export async function keepOffline() {
  const ownSite = document.documentElement.hasAttribute("data-hosted") && window.top === window;
  if (!ownSite || !/^https?:/.test(location.href) || COURSE_FILES.test(location.pathname)) return;
  document.head.append(
    make("link", { rel: "manifest", href: "manifest.webmanifest" }),
    make("link", { rel: "apple-touch-icon", href: "icon-192.png" }),
  );
  try {
    await navigator.serviceWorker.register("sw.js");
    (await navigator.serviceWorker.ready).active?.postMessage(script);
    show(find("#offline"), true);
  } catch {
    // It needs HTTPS, and storage. Without them the lab works as any page does.
  }
}
