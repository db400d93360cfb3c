"""A loopback web site whose pages a test sets."""

from urllib.parse import urlsplit

from tests.loopback_server import JsonHandler, LoopbackServer


class Site(LoopbackServer):
    """A page is bytes, a (status, headers, body) or a function of the handler that gives one of those."""

    def __init__(self):
        super().__init__(_Handler)
        self.url, self.pages, self.requests = f"http://127.0.0.1:{self.server_port}", {}, []
        self.others = (404, {}, b"")

    def handle_error(self, *_):
        """Clients hang up on purpose."""


class _Handler(JsonHandler):
    def do_GET(self):
        self.server.requests.append(self)
        page = self.server.pages.get(urlsplit(self.path).path, self.server.others)
        page = page(self) if callable(page) else page
        status, headers, body = (200, {}, page) if isinstance(page, bytes) else page
        self.send_response(status)
        for name, value in ({"Content-Length": len(body)} | headers).items():
            if value is not None:
                self.send_header(name, str(value))
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(body)

    def do_POST(self):
        self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.do_GET()

    def do_HEAD(self):
        self.do_GET()
