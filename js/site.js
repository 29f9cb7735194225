// Says whether the page is running as a web site of its own. It can also be opened from a disk,
// in a frame, or on a course site such as Moodle. Only a site of its own stores its files in the
// browser, for offline use and a faster start.

/** Where Moodle and Canvas serve uploaded files, which a student can open outside their frames. */
const COURSE_FILE_PATH = /\/(pluginfile|draftfile)\.php\/|\/(courses|users)\/[\d~]+\/files\//;

/** Say whether this is the build for hosting, open on the web in a tab of its own. */
export function isOwnSite() {
  const isHostedBuild = document.documentElement.hasAttribute("data-hosted");
  const isOnTheWeb = /^https?:/.test(location.href);
  const isInFrame = window.top !== window;
  const isCourseFile = COURSE_FILE_PATH.test(location.pathname);
  return isHostedBuild && isOnTheWeb && !isInFrame && !isCourseFile;
}
