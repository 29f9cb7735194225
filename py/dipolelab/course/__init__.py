"""Marking exercises and keeping progress. The content itself is in lessons/."""
