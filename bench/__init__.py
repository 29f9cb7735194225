"""Measurements of speed and memory, each beside its baseline. See docs/performance.md."""
