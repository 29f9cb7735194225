// Whether this browser may delete stored progress of its own accord.

/** Say whether another site has framed the lab. Browsers may keep such storage only briefly. */
function isInAnotherSitesFrame() {
  try {
    return window.top?.location.origin !== location.origin;
  } catch {
    return true; // the address of a page from another origin cannot be read
  }
}

/**
 * Say whether this is Safari, which deletes the storage of a site that is not visited for a week.
 * Every browser on an iPhone or iPad is Safari underneath. Chromium also says "AppleWebKit".
 */
function isSafari() {
  const { userAgent } = navigator;
  return /AppleWebKit/.test(userAgent) && !/Chrome|Chromium|Android/.test(userAgent);
}

/** Give the translation key of the warning that suits this browser, if it needs one. */
export function storageLifetimeWarning() {
  if (isInAnotherSitesFrame()) return "ui.course.storage-framed";
  if (isSafari()) return "ui.course.storage-safari";
  return undefined;
}
