// The SCORM 1.2 API of a simulated Moodle 4.5. scorm-again checks each call against the standard;
// the rest is how Moodle was seen to behave. The server writes LAUNCH above this script.

const lms = new Scorm12API({ logLevel: 5 });
lms.loadFromFlattenedJSON(LAUNCH.data);
/** What the player takes the server to hold. It hears from the server only at the launch. */
const believed = { ...LAUNCH.data };
const current = {};
window.calls = [];

/** Moodle turns a score into a number before it looks for a change, so "37.0" is "37". */
const normalised = (key, value) => (key.includes(".score.") ? `${Number(value)}` : value);

/** Only changed values are sent, and only once, whatever becomes of them. */
function takeChanges() {
  const changes = Object.entries(current).filter(([key, value]) => believed[key] !== value);
  Object.assign(believed, current);
  return changes.filter(([key]) => key !== "cmi.core.session_time");
}

/** A beacon gets no reply, so Moodle calls it a success as soon as it is queued. */
function sendBeacon(address) {
  return `${navigator.sendBeacon(`${address}/beacon`)}`;
}

function send(changes, isUnloading) {
  const address = `${LAUNCH.commit}${encodeURIComponent(JSON.stringify(changes))}`;
  if (document.hidden || isUnloading) return sendBeacon(address);
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  try {
    request.send();
  } catch {
    return sendBeacon(address);
  }
  return request.responseText;
}

function finish() {
  // This happens in a preview too.
  const status = current["cmi.core.lesson_status"] ?? believed["cmi.core.lesson_status"];
  if (!status) current["cmi.core.lesson_status"] = "completed";
  current["cmi.core.total_time"] = current["cmi.core.session_time"] ?? "00:00:00";
  return send(takeChanges(), window.isUnloading);
}

function answer(name, key, value) {
  if (name === "LMSInitialize" && LAUNCH.broken) return "false";
  if (LAUNCH.bare && /objectives|interactions|session_time/.test(key)) {
    return name === "LMSSetValue" ? "false" : "";
  }
  const result = lms[name](key, value);
  if (name === "LMSSetValue" && result === "true") current[key] = normalised(key, value);
  if (name === "LMSCommit") return send(takeChanges());
  return name === "LMSFinish" ? finish() : result;
}

addEventListener("pagehide", () => Object.assign(window, { isUnloading: true }));

const names = ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"];
const methods = names.map((name) => [
  name,
  (...parameters) => {
    const result = answer(name, ...parameters);
    window.calls.push({ name, parameters, error: lms.LMSGetLastError() });
    return result;
  },
]);
const offer = () => Object.assign(window, { API: Object.fromEntries(methods) });
if (LAUNCH.delay) setTimeout(offer, LAUNCH.delay);
else offer();
