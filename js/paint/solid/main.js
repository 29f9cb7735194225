// The entry point of the 3-D view's script. That script includes three.js, and is loaded only when
// the 3-D tab opens. It hands the `Stage` class to the page through a global function.

import { Stage } from "./stage.js";

dipolelabAsset("solid", Stage);
