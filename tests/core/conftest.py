import http.server
import threading

import pytest


class Files(http.server.BaseHTTPRequestHandler):
    """Serves `server.body` at any path, with the headers of a model hub. `server.mode` makes it fail."""

    def do_HEAD(self):
        self.send_response(404 if self.server.mode == "absent" else 200)
        self.send_header("Content-Length", str(len(self.server.body)))
        self.send_header("ETag", f'"{"1" * 40}"')
        self.send_header("X-Repo-Commit", "2" * 40)
        self.end_headers()

    def do_GET(self):
        self.do_HEAD()
        body = self.server.body
        # Cut early: the hub's client retries without end while whole chunks still arrive.
        self.wfile.write(body[:1000] if self.server.mode == "cut" else body)

    def log_message(self, *_):
        pass


@pytest.fixture
def hub():
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Files) as server:
        server.mode, server.body, server.url = "whole", b"", f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        yield server
        server.shutdown()
