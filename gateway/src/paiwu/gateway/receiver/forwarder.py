"""Frames go to accounting in groups: whatever arrives during one call makes up the next."""

import asyncio
import logging
import time
from collections import deque
from collections.abc import Callable
from itertools import islice
from typing import NamedTuple

from paiwu.api.accounting.v1.device_service_pb2 import AcceptFramesRequest, AcceptFramesResponse
from paiwu.api.accounting.v1.device_service_pb2_grpc import DeviceServiceStub
from paiwu.common.calls import ServiceIdentity
from paiwu.common.errors import RefusedError
from paiwu.intake.hj212.framing import Fault, Frame
from paiwu.intake.hj212.packets import Packet

logger = logging.getLogger(__name__)
_GROUP_FRAMES = 1000
_PAUSES_SECONDS = (0.05, 0.1, 0.2, 0.5, 1.0)


class Delivery(NamedTuple):
    frame: Frame
    packet: Packet
    settle: Callable[["Delivery", str | None], None]  # with the reason, if it was refused


class Forwarder:
    def __init__(self, accounting: DeviceServiceStub, identity: ServiceIdentity) -> None:
        self._accounting = accounting
        self._identity = identity
        self._queue: deque[tuple[Delivery, float]] = deque()  # with the time of arrival
        self._arrived = asyncio.Event()
        self._group_size = _GROUP_FRAMES

    @property
    def waiting_count(self) -> int:
        return len(self._queue)

    @property
    def waited_seconds(self) -> float:
        return time.monotonic() - self._queue[0][1] if self._queue else 0

    def submit(self, delivery: Delivery) -> None:
        self._queue.append((delivery, time.monotonic()))
        self._arrived.set()

    async def run(self) -> None:
        while await self._arrived.wait():
            while self._queue:
                group, answer = await self._deliver_oldest()
                for _ in group:
                    self._queue.popleft()
                # Answering is put off, so that the next group is on its way meanwhile.
                asyncio.get_running_loop().call_soon(_settle, group, answer)
            self._arrived.clear()

    async def _deliver_oldest(self) -> tuple[list[Delivery], AcceptFramesResponse]:
        """Never gives up, since a logger that asks for no reply will not send again.

        Accounting answers for a frame's own faults frame by frame, so no failure is theirs.
        """
        last_reason, pauses = "", iter(_PAUSES_SECONDS)
        while True:
            group = [delivery for delivery, _ in islice(self._queue, self._group_size)]
            try:
                return group, await asyncio.to_thread(self._call, _request(group))
            except RefusedError as error:
                if error.reason != last_reason:
                    last_reason = error.reason
                    logger.warning("frames are held: %s %s", error.reason, error)
                if error.reason == "TOO_LARGE":  # for accounting's PAIWU_MAX_MESSAGE_BYTES
                    self._group_size = max(len(group) // 2, 1)
            await asyncio.sleep(next(pauses, _PAUSES_SECONDS[-1]))

    def _call(self, request: AcceptFramesRequest) -> AcceptFramesResponse:
        with self._identity.acting():
            return self._accounting.AcceptFrames(request)


def _request(group: list[Delivery]) -> AcceptFramesRequest:
    request = AcceptFramesRequest()
    add = request.frames.add
    for frame, packet, _ in group:
        sent = add(
            mn=packet.device,
            password=packet.password,
            command=packet.command,
            edition=packet.edition,
            modbus_crc=frame.modbus,
        )
        if frame.fault == Fault.ENCRYPTED:  # Keys never leave accounting.
            sent.encrypted_segment, sent.crc = frame.segment, frame.crc or 0
        else:
            sent.content = packet.content
    return request


def _settle(group: list[Delivery], answer: AcceptFramesResponse) -> None:
    refusals = dict(answer.refusals)
    for index in answer.modbus_crc_frames:
        group[index] = group[index]._replace(frame=group[index].frame._replace(modbus=True))
    for index, delivery in enumerate(group):
        delivery.settle(delivery, refusals.get(index))
