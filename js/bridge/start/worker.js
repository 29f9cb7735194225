// The entry point of the worker. It connects a host for Python to the page's messages.

import { createHost } from "../host.js";

const receive = createHost((message) => postMessage(message));
self.onmessage = (event) => receive(event.data);
// Without this first message, the page would assume that workers are blocked.
postMessage({ alive: true });
