"""Frames as they came, kept as evidence by the day of their data."""

from collections import defaultdict
from collections.abc import Iterable

from sqlmodel import Session

from paiwu.accounting.devices.tables import DeviceRow, FoldedFramesRow
from paiwu.api.accounting.v1.device_service_pb2 import AcceptFramesRequest, LoggerFrame
from paiwu.common.periods import from_unix
from paiwu.common.requests import pack
from paiwu.intake.hj212.packets import data_time


def archive(session: Session, device: DeviceRow, frames: Iterable[tuple[int, LoggerFrame]]) -> None:
    by_day: dict[str, list[tuple[int, LoggerFrame]]] = defaultdict(list)
    for received, frame in frames:
        day = from_unix(data_time(frame.content) or received // 10**9).date()
        by_day[day.isoformat()].append((received, frame))
    whose = device.model_dump(include={"number", "serial", "enterprise", "region"})
    for label, own in by_day.items():
        body = pack(AcceptFramesRequest(frames=[frame for _, frame in own]))
        session.add(FoldedFramesRow(day=label, received=own[0][0], body=body, **whose))
