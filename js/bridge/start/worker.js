// The entry point of the worker. It connects a host for Python to the page's messages.

import { createHost } from "../host.js";

const receive = createHost((message) => {
  // A snapshot is 30 MB, so it is handed over and not copied.
  const transfer = "snapshot" in message ? [message.snapshot.buffer] : [];
  postMessage(message, { transfer });
});
self.onmessage = (event) => receive(event.data);
// Without this first message, the page would assume that workers are blocked.
postMessage({ alive: true });
