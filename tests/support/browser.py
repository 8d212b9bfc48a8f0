"""A real headless Chromium."""

import os
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
CHROMIUM = os.environ.get("HULLOPT_CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)
needs_chromium = pytest.mark.skipif(not CHROMIUM, reason="no Chromium on PATH, and HULLOPT_CHROMIUM does not name one")

PATIENCE = 120_000  # ms; without a graphics card, WebGL is slow
LAPTOP, PHONE = {"width": 1366, "height": 768}, {"width": 390, "height": 844}
# Stands in for a browser that has WebGL turned off.
NO_WEBGL = """{
  const own = HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = function (kind, ...more) {
    return kind === "2d" ? own.call(this, kind, ...more) : null;
  };
}"""
expect.set_options(timeout=PATIENCE)


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--enable-unsafe-swiftshader"])


@contextmanager
def opened(browser, path, viewport=LAPTOP, first=""):
    """On leaving, the page must have had no error and asked for nothing."""
    page, errors, requests = browser.new_page(viewport=viewport, offline=True), [], []
    page.set_default_timeout(PATIENCE)
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    page.on("pageerror", lambda error: errors.append(error.message))
    page.on("request", lambda request: requests.append(request.url))
    page.add_init_script(first)
    page.goto(path.as_uri())
    yield page
    assert page.evaluate("window.ran") is None
    assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"]
    page.close()
    assert errors == []
    assert [url for url in requests if not url.startswith(("data:", "blob:"))] == [path.as_uri()]
