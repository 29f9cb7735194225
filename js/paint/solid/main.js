// The entry point of the 3-D view's script, which carries three.js.

import { Stage } from "./stage.js";

dipolelabAsset("solid", Stage);
