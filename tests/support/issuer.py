"""An issuer of tokens on loopback, which publishes its keys and can misbehave."""

import json
import threading
import time
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import jwt
from cryptography.hazmat.primitives.asymmetric import ec


def eventually(condition, seconds=20):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "it never came true"
        time.sleep(0.01)


class Issuer:
    """Set `answer` to one of the methods that take a request's output, or to a function."""

    def __init__(self, tls=None):
        self.keys, self.fetches, self.answer = {}, 0, self.publish
        self.released = threading.Event()
        self.add_key("one")
        issuer = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                issuer.fetches += 1
                with suppress(OSError):
                    issuer.answer(self.wfile)

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        if tls:
            self._server.socket = tls.wrap_socket(self._server.socket, server_side=True)
        self.url = f"{'https' if tls else 'http'}://127.0.0.1:{self._server.server_port}/keys"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.released.set()
        self._server.shutdown()
        self._server.server_close()

    def add_key(self, key_id):
        self.keys = self.keys | {key_id: ec.generate_private_key(ec.SECP256R1())}

    def bearer(self, key_id="one", **claims):
        """Under an id that it does not publish, the token is signed by a stranger."""
        key = self.keys.get(key_id) or ec.generate_private_key(ec.SECP256R1())
        usual = {"sub": "someone", "role": "platform", "aud": "paiwu", "exp": time.time() + 600}
        return f"Bearer {jwt.encode(usual | claims, key, 'ES256', {'kid': key_id})}"

    def key_set(self):
        as_jwk = jwt.algorithms.ECAlgorithm.to_jwk
        keys = self.keys.items()
        return {"keys": [as_jwk(k.public_key(), as_dict=True) | {"kid": kid} for kid, k in keys]}

    def publish(self, output):
        output.write(b"HTTP/1.0 200 OK\r\n\r\n" + json.dumps(self.key_set()).encode())

    def fail(self, output):
        output.write(b"HTTP/1.0 503 Down\r\n\r\n")

    def hang(self, output):
        self.released.wait()
