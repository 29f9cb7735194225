"""Checked settings → geometry → excitation → one design's results. No text, and no words."""
