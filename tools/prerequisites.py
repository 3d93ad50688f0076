"""Find the programs that the tests need from the system, and install any that is missing."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")

# Chromium otherwise calls home as it starts, and the tests insist that nothing leaves the machine.
BROWSER_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
]


def system_browser() -> str | None:
    """Return the Chromium named in OSEQ_BROWSER or found on PATH. None means Playwright's own."""
    if named := os.environ.get("OSEQ_BROWSER"):
        return shutil.which(named) or sys.exit(f"OSEQ_BROWSER names {named}, which is not there.")
    return next(filter(None, map(shutil.which, _BROWSERS)), None)


def _playwright_has_browser() -> bool:
    with sync_playwright() as playwright:
        return Path(playwright.chromium.executable_path).exists()


def _apt_install(package: str) -> bool:
    """Install a Debian package if this is root and can, and return whether it did."""
    if not (hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get")):
        return False
    quietly = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    for words in (["update"], ["install", "--yes", package]):
        subprocess.run(["apt-get", "-qq", *words], check=True, env=quietly)
    return True


def main() -> None:
    """Make sure of a C and C++ compiler, and of a browser."""
    if not (shutil.which("cc") and shutil.which("c++")):
        print("No cc and c++ on PATH, so installing them.", flush=True)
        if not _apt_install("g++"):
            sys.exit("The tests compile the C decoder. Install a C and C++ compiler.")
    if not system_browser() and not _playwright_has_browser():
        print("No Chromium in OSEQ_BROWSER or on PATH, so installing one.", flush=True)
        if not _apt_install("chromium"):
            subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=True)


if __name__ == "__main__":
    main()
