// It is part of index.html, and so runs even when every other file is missing.

const root = document.documentElement;
// An iPad calls itself a Mac, but has a touch screen.
const touchMac = /Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1;
const device = touchMac || /Android|iPhone|iPad/.test(navigator.userAgent) ? "phone" : "computer";
root.dataset.place = /^https?:/.test(location.href) ? "web" : device;
addEventListener("load", () => {
  if (document.getElementById("messages")) root.dataset.state = "error";
});
