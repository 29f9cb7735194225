// The SCORM 1.2 API of a simulated Moodle 4.5. scorm-again checks each call against the standard;
// the rest is how Moodle was seen to behave. The server writes LAUNCH above this script.

const lms = new Scorm12API({ logLevel: 5 });
lms.loadFromFlattenedJSON(LAUNCH.data);
/** What the server is taken to hold. It is given once, at the launch. */
const held = { ...LAUNCH.data };
let changed = {};
window.calls = [];

/** Only changed values are sent, and only once, whatever becomes of them. */
function send() {
  const values = Object.entries(changed).filter(([key, value]) => held[key] !== value);
  Object.assign(held, changed);
  changed = {};
  const request = new XMLHttpRequest();
  request.open("GET", `${LAUNCH.commit}${encodeURIComponent(JSON.stringify(values))}`, false);
  try {
    request.send();
  } catch {
    return "true"; // with no network, it still says so
  }
  return request.responseText;
}

function answer(name, key, value) {
  if (name === "LMSInitialize" && LAUNCH.broken) return "false";
  if (LAUNCH.bare && /objectives|interactions|session_time/.test(key)) {
    return name === "LMSSetValue" ? "false" : "";
  }
  const result = lms[name](key, value);
  if (name === "LMSSetValue" && result === "true") changed[key] = value;
  return name === "LMSCommit" || name === "LMSFinish" ? send() : result;
}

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
