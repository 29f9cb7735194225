"""From a model to scenes: plain data that the canvas and matplotlib both draw."""
