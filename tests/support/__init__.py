"""Shared by the tests: reference data, an independent oracle, hosts, and a driver for the page."""
