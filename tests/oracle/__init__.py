"""Seeded grammars and inputs, and plain models of what a parser must make of them."""

import os

# PARSUNA_TEST_SCALE=10 makes the seeded tests try ten times as much, and PARSUNA_TEST_SEED other
# cases. A failure shows its grammar and its input.
SCALE = int(os.environ.get("PARSUNA_TEST_SCALE", "1"))
SEED = os.environ.get("PARSUNA_TEST_SEED", "0")
