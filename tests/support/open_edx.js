// The SCORM 1.2 API of a simulated Open edX (openedx-scorm-xblock 19). It reads the status and the
// score back as "", answers "true" to everything, and publishes a grade only on completion.

const held = JSON.parse(sessionStorage.held ?? '{"cmi.core.student_id": "7"}');
const NEVER_READ_BACK = ["cmi.core.lesson_status", "cmi.core.score.raw"];
const succeed = () => "true";

window.published = [];
window.API = {
  LMSInitialize: succeed,
  LMSCommit: succeed,
  LMSFinish: succeed,
  LMSGetValue: (key) => (NEVER_READ_BACK.includes(key) ? "" : (held[key] ?? "")),
  LMSSetValue(key, value) {
    held[key] = value;
    sessionStorage.held = JSON.stringify(held);
    if (NEVER_READ_BACK.includes(key) && held["cmi.core.lesson_status"] === "completed") {
      window.published.push(held["cmi.core.score.raw"]);
    }
    return "true";
  },
};
