// A second Python for slow work: loading matplotlib, or charting a figure against a setting.
// The first Python is then always free to follow the sliders. This one starts when first needed.

import { Engine } from "./engine.js";

export const background = new Engine();
