"""A loopback OpenID Connect provider that signs in whoever `email` names, without a password."""

import json
import secrets
import time
from urllib.parse import parse_qsl, urlencode, urlsplit

from joserfc import jwt
from joserfc.jwk import KeySet, RSAKey

from tests.loopback_server import JsonHandler, LoopbackServer

CLIENT = "factloom"


def write_secrets(folder, **changes):
    auth = {
        "redirect_uri": "http://127.0.0.1/oauth2callback",
        "cookie_secret": secrets.token_hex(32),
        "client_id": CLIENT,
        "client_secret": "made-up",
        "server_metadata_url": "http://127.0.0.1/metadata",
        "allowed_emails": ["ana@desk.invalid"],
    } | changes
    path = folder / ".streamlit" / "secrets.toml"
    path.parent.mkdir(exist_ok=True)
    path.write_text("[auth]\n" + "".join(f"{name} = {json.dumps(value)}\n" for name, value in auth.items()))
    return path


class OidcProvider(LoopbackServer):
    def __init__(self):
        super().__init__(_Handler)
        self.address = f"http://127.0.0.1:{self.server_port}"
        self.key = RSAKey.generate_key(2048, auto_kid=True)
        self.email, self.grants = None, {}


class _Handler(JsonHandler):
    def do_GET(self):
        url, address = urlsplit(self.path), self.server.address
        if url.path == "/authorize":
            asked, code = dict(parse_qsl(url.query)), secrets.token_hex()
            self.server.grants[code] = {
                "nonce": asked["nonce"],
                "email": self.server.email,
                "email_verified": True,
            }
            self.send_response(302)
            self.send_header(
                "Location", f"{asked['redirect_uri']}?{urlencode({'code': code, 'state': asked['state']})}"
            )
            self.end_headers()
        elif url.path == "/keys":
            self.send_json(200, KeySet([self.server.key]).as_dict(private=False))
        else:
            paths = {
                "issuer": "",
                "authorization_endpoint": "/authorize",
                "token_endpoint": "/token",
                "jwks_uri": "/keys",
            }
            self.send_json(200, {name: address + path for name, path in paths.items()})

    def do_POST(self):
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        grant, key, now = self.server.grants.pop(form["code"]), self.server.key, int(time.time())
        claims = {
            "iss": self.server.address,
            "aud": CLIENT,
            "sub": grant["email"],
            "iat": now,
            "exp": now + 600,
        }
        token = jwt.encode({"alg": "RS256", "kid": key.kid}, claims | grant, key)
        self.send_json(200, {"access_token": "made-up", "token_type": "Bearer", "id_token": token})
