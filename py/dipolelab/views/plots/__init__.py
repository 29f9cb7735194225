"""The three polar plots, with their scales, overlays and measurements."""
