// Whether this browser may delete stored progress of its own accord.

function isInAnotherSitesFrame() {
  try {
    return window.top?.location.origin !== location.origin;
  } catch {
    return true; // the address of a page from another origin cannot be read
  }
}

/** Every browser on an iPhone or iPad is Safari underneath. Chromium also says "AppleWebKit". */
function isSafari() {
  const { userAgent } = navigator;
  return /AppleWebKit/.test(userAgent) && !/Chrome|Chromium|Android/.test(userAgent);
}

/** Give the catalogue key of the warning that suits this browser, if it needs one. */
export function storageLifetimeWarning() {
  if (isInAnotherSitesFrame()) return "ui.course.storage-framed";
  if (isSafari()) return "ui.course.storage-safari";
  return undefined;
}
