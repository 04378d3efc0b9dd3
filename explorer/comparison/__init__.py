"""Runs set against each other: `algorithms` on one problem, one graph's `variants`, or a whole `sweep`."""
