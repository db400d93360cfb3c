"""A loopback server that speaks Chat Completions, for the real client to talk to."""

import json

from tests.loopback_server import JsonHandler, LoopbackServer


class LlmServer(LoopbackServer):
    """Streams `reply` word by word. Set `respond` to a function of the handler for anything else."""

    def __init__(self):
        super().__init__(_Handler)
        self.address = f"http://127.0.0.1:{self.server_port}/v1"
        self.reply, self.finish_reason, self.respond, self.requests = "It is short.", "stop", None, []


class _Handler(JsonHandler):
    def do_GET(self):
        self.server.requests.append({"headers": self.headers, "body": None})
        self.send_json(200, {"object": "list", "data": [{"id": "small-llm"}, {"id": "large-llm"}]})

    def do_POST(self):
        self.body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.requests.append({"headers": self.headers, "body": self.body})
        if self.server.respond:
            self.server.respond(self)
        else:
            words = self.server.reply.split(" ")
            self.send_stream(
                [{"content": " " * bool(i) + word} for i, word in enumerate(words)], self.server.finish_reason
            )

    def send_stream(self, deltas, finish_reason):
        self.send_response(200)
        self.send_header("Content-Type", "text/event-stream")
        self.end_headers()
        for delta, reason in [*((delta, None) for delta in deltas), ({}, finish_reason)]:
            chunk = {"choices": [{"index": 0, "delta": delta, "finish_reason": reason}]}
            self.wfile.write(f"data: {json.dumps(chunk)}\n\n".encode())
        if finish_reason:
            self.wfile.write(b"data: [DONE]\n\n")
