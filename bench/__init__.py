"""Benchmarks of the lab's speed and memory. See docs/performance.md."""
