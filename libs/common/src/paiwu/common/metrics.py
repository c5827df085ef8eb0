"""Counts and times of calls, and the port on which a process shows them and its health."""

import logging
import socket
import sys
import threading
from collections.abc import Callable
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4, Counter, Histogram, generate_latest

logger = logging.getLogger("paiwu.calls")
# Asked of /readyz as `require`, and of gRPC's health check as the service: can it still read?
READS = "reads"
_CALLS = Counter("paiwu_calls", "Calls answered", ["process", "method", "code"])
_SECONDS = Histogram(
    "paiwu_call_seconds",
    "Time to answer a call",
    ["process", "method"],
    buckets=(0.005, 0.025, 0.1, 0.5, 2.5, 10, 60),
)


def record_call(process: str, method: str, code: str, seconds: float, **details: str) -> None:
    """Never given a request or a token, so that neither can reach a log."""
    _CALLS.labels(process, method, code).inc()
    _SECONDS.labels(process, method).observe(seconds)
    if logger.isEnabledFor(logging.INFO):
        fields = {"method": method, "code": code, "seconds": round(seconds, 4), **details}
        logger.info("%s %s", method, code, extra={"fields": fields})


class MonitorPort:
    """Plain HTTP with threads of its own, so that probes work under TLS and under load."""

    def __init__(self, listen: str, hindrance: Callable[[bool], str]) -> None:
        host, _, port = listen.rpartition(":")

        class Server(ThreadingHTTPServer):
            address_family = socket.AF_INET6 if ":" in host else socket.AF_INET

            def handle_error(self, request: object, client_address: object) -> None:
                if not isinstance(sys.exception(), ConnectionError):  # The prober gave up.
                    logger.exception("a probe or scrape failed")

        class Handler(_Handler):
            why_unready = staticmethod(hindrance)

        self._server = Server((host.strip("[]"), int(port)), Handler)
        self.address = f"{host}:{self._server.server_address[1]}"
        threading.Thread(target=self._server.serve_forever, args=(0.1,), daemon=True).start()

    def stop(self) -> None:
        self._server.shutdown()
        self._server.server_close()


class _Handler(BaseHTTPRequestHandler):
    timeout = 10
    why_unready: Callable[[bool], str]

    def do_GET(self) -> None:
        status, body = HTTPStatus.OK, b"ok\n"
        path, _, query = self.path.partition("?")
        if path == "/metrics":
            body = generate_latest()
        elif path == "/readyz" and (reason := self.why_unready(query == f"require={READS}")):
            status, body = HTTPStatus.SERVICE_UNAVAILABLE, f"not ready: {reason}\n".encode()
        elif path not in ("/readyz", "/healthz"):
            status, body = HTTPStatus.NOT_FOUND, b"not found\n"
        self.send_response(status)
        self.send_header("Content-Type", CONTENT_TYPE_PLAIN_0_0_4)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: object) -> None:
        """Probes come every few seconds and would drown the log."""
