"""What the browser benchmarks share."""

import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from socket import create_connection

from playwright.sync_api import sync_playwright

from tests.support.browser import chromium_path
from tests.support.server import unused_port


@contextmanager
def chromium():
    """Yields a function that opens an address in a fresh profile."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium_path())

        def open_page(address):
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            page.set_default_timeout(120_000)
            page.goto(address)
            return page

        yield open_page


@contextmanager
def baseline_app(script, collect_garbage):
    """Serves a Streamlit script of this folder, and yields its address."""
    port = unused_port()
    flags = {
        "server.address": "127.0.0.1",
        "server.port": port,
        "server.headless": True,
        "server.fileWatcherType": "none",
        "browser.gatherUsageStats": False,
        "runner.postScriptGC": collect_garbage,  # on by default in Streamlit, but off in our app
        "logger.hideWelcomeMessage": True,
        "logger.level": "warning",
    }
    command = [sys.executable, "-m", "streamlit", "run", str(Path(__file__).with_name(script))]
    process = subprocess.Popen(
        [*command, *(f"--{k}={v}" for k, v in flags.items())], stdout=subprocess.DEVNULL
    )
    try:
        for _ in range(600):
            try:
                create_connection(("127.0.0.1", port)).close()
                break
            except OSError:
                time.sleep(0.1)
        yield f"http://127.0.0.1:{port}"
    finally:
        process.terminate()
        process.wait()
