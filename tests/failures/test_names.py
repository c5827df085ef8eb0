"""A peer whose name does not resolve for a while, as a service's does without ready replicas."""

import socket
import struct
import threading
import time
from contextlib import closing, suppress

from paiwu.api.limits.v1.limits_service_pb2 import ListCatalogueEntriesRequest
from paiwu.api.limits.v1.limits_service_pb2_grpc import LimitsServiceStub
from paiwu.common import channels
from paiwu.common.calls import ServiceIdentity
from paiwu.common.errors import RefusedError
from paiwu.common.telemetry import Telemetry
from tests.hj212.loggers import eventually

_A, _NO_SUCH_NAME = 1, 3


class NameServer:
    """On loopback. It knows every name as 127.0.0.1, or none."""

    def __init__(self):
        self.knows, self.asked = False, {}  # when each name was asked for
        self._socket = socket.socket(type=socket.SOCK_DGRAM)
        self._socket.bind(("127.0.0.1", 0))
        self._socket.settimeout(0.2)
        self.address = f"127.0.0.1:{self._socket.getsockname()[1]}"
        threading.Thread(target=self._serve, daemon=True).start()

    def close(self):
        self._socket.close()

    def _serve(self):
        with suppress(OSError):
            while True:
                with suppress(TimeoutError):
                    query, client = self._socket.recvfrom(512)
                    self._socket.sendto(self._answer(query), client)

    def _answer(self, query):
        question = query[12 : query.index(b"\0", 12) + 5]
        wants_address = question[-4:-2] == struct.pack(">H", _A)
        if wants_address:
            self.asked.setdefault(question[1 : 1 + question[0]].decode(), []).append(time.time())
        count, flags = int(self.knows and wants_address), 0x8180 | (not self.knows) * _NO_SUCH_NAME
        record = struct.pack(">HHHIH4B", 0xC00C, _A, 1, 0, 4, 127, 0, 0, 1)
        return query[:2] + struct.pack(">5H", flags, 1, count, 0, 0) + question + record * count


def test_the_pause_between_two_lookups_stops_growing(cluster, launch):
    port = cluster.service("limits").address.rpartition(":")[2]
    with closing(NameServer()) as names:
        address = f"dns://{names.address}/{{}}.paiwu.test:{port}".format
        gateway = launch("gateway", limits_address=address("rest")).started()
        line = channels.connect(
            "limits", address("own"), Telemetry("", ""), cluster.settings("limits")
        )
        menu = ListCatalogueEntriesRequest(parent="catalogues/events")

        def reached():
            is_served = gateway.http.get("rulebooks").is_success
            with suppress(RefusedError), ServiceIdentity("reporting", None, 60).acting():
                return [is_served, bool(LimitsServiceStub(line).ListCatalogueEntries(menu).entries)]
            return [is_served, False]

        with closing(line):
            # Left to itself, gRPC asks at about 0, 1, 2.6, 5.2, 9.3, 15.8 and 26.3 seconds.
            began = time.time()
            while time.time() < began + 16:
                assert reached() == [False, False]
                time.sleep(0.1)
            for name in ("rest", "own"):
                late = {round(moment - began) // 2 for moment in names.asked[name]} - {0, 1, 2, 3}
                assert len(late) >= 3
            names.knows = True
            eventually(lambda: reached() == [True, True])
