// Tells the lab's own site from the other places where it runs: a folder, a frame or a course site.

/** Where Moodle and Canvas serve uploaded files, which a student can open outside their frames. */
const COURSE_FILES = /\/(pluginfile|draftfile)\.php\/|\/(courses|users)\/[\d~]+\/files\//;

/** Say whether this is the hosted site, in a tab of its own. Only there does it store its files. */
export function isOwnSite() {
  const isHostedBuild = document.documentElement.hasAttribute("data-hosted");
  const isOnTheWeb = /^https?:/.test(location.href);
  return (
    isHostedBuild && isOnTheWeb && window.top === window && !COURSE_FILES.test(location.pathname)
  );
}
