"""Finds the browsers. Run as a module, it installs those that are missing."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

SYSTEM = {"chromium": "chromium", "firefox": "firefox-esr"}  # Playwright's name, and Debian's


def launch(playwright, name):
    path = shutil.which(SYSTEM[name])
    if name == "chromium":
        return playwright.chromium.launch(executable_path=path)
    channel = "moz-firefox" if path else None
    return playwright.firefox.launch(executable_path=path, channel=channel)


def missing():
    with sync_playwright() as playwright:
        own = {name: Path(getattr(playwright, name).executable_path).exists() for name in SYSTEM}
    return [name for name, program in SYSTEM.items() if not (shutil.which(program) or own[name])]


def install():
    if missing() and shutil.which("apt-get") and os.geteuid() == 0:
        subprocess.run(["apt-get", "update", "-qq"])
        packages = [*(SYSTEM[name] for name in missing()), "fonts-liberation", "fonts-dejavu-core"]
        quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        subprocess.run(["apt-get", "install", "-y", "-qq", *packages], env=quiet)
    if names := missing():
        subprocess.run([sys.executable, "-m", "playwright", "install", *names], check=True)


if __name__ == "__main__":
    install()
