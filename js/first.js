// Prepares the message that the student sees if the page's main script is missing.
//
// The build puts this script inside index.html, so it runs even when every other file is missing.
// The style sheet shows the message when <html data-state> is "error", and chooses its advice by
// <html data-place>, which says where the page was opened from: "web", "phone" or "computer".

const root = document.documentElement;
// An iPad calls itself a Mac, but has a touch screen.
const isMacWithTouch = /Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1;
const isPhoneOrTablet = isMacWithTouch || /Android|iPhone|iPad/.test(navigator.userAgent);
const device = isPhoneOrTablet ? "phone" : "computer";
const isOnTheWeb = /^https?:/.test(location.href);
root.dataset.place = isOnTheWeb ? "web" : device;

addEventListener("load", () => {
  // The main script removes #messages when it runs.
  const hasMainScriptFailed = document.getElementById("messages");
  if (hasMainScriptFailed) root.dataset.state = "error";
});
