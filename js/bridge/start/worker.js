// The worker's entry point.

import { host } from "../host.js";

const receive = host((message) => postMessage(message));
self.onmessage = (event) => receive(event.data);
postMessage({ alive: true });
