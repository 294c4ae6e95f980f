"""Headless Chromium, on local files."""

import os

from support import run

FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    *(["--no-sandbox"] if os.geteuid() == 0 else []),
]


def final_page(path, query=""):
    """Opens a page, and returns its HTML once its scripts have run."""
    profile = f"--user-data-dir={path.parent / 'profile'}"
    return run("chromium", *FLAGS, profile, "--dump-dom", path.as_uri() + query, check=True).stdout
