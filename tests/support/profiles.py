"""Browser profiles that note every fault, and can be wiped for another test."""

from urllib.parse import urlsplit

PATIENCE_MS = 60_000
_SCREEN = {"width": 1366, "height": 768}


class Profile:
    """A context with one page. Keywords are those of Playwright's ``new_context``.

    ``faults`` are its script errors, and its requests to other hosts.
    """

    def __init__(self, browser, **options):
        self.faults, self._servers = [], set()
        self._context = browser.new_context(**{"viewport": _SCREEN, **options})
        self._context.set_default_timeout(PATIENCE_MS)
        self._context.on("request", self._check)
        self._context.on(
            "weberror", lambda fault: self.faults.append(fault.error.stack or fault.error.message)
        )
        self.page = self._context.new_page()

    def _check(self, request):
        address = urlsplit(request.url)
        if address.scheme in ("http", "https"):
            self._servers.add(address.netloc)
            if address.hostname != "127.0.0.1":
                self.faults.append(f"request to {request.url}")

    def wipe(self):
        """Leave the page blank, with empty storage and the usual screen. False if that cannot be done."""
        page = self.page
        if self._context.pages != [page] or self._servers - {urlsplit(page.url).netloc}:
            return False
        # A blank page that a script goes to keeps the process, and can reach the storage of the page before.
        page.evaluate("() => { window.used = true; setTimeout(() => { location = 'about:blank'; }); }")
        page.wait_for_function("!window.used", polling=20)
        if self._servers:
            page.evaluate("localStorage.clear(); sessionStorage.clear()")
        self._servers.clear()
        page.set_viewport_size(_SCREEN)
        page.emulate_media(color_scheme="light", reduced_motion="no-preference")
        page.mouse.move(0, 0)
        return True

    def close(self):
        self._context.close()
