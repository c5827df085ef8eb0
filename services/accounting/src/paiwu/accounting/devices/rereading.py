"""Archived frames read again under a device's present settings, as a correction."""

from itertools import groupby

from sqlmodel import Session, col, select

from paiwu.accounting.batches import Submission
from paiwu.accounting.devices.folding import Folder
from paiwu.accounting.devices.series import SeriesReader
from paiwu.accounting.devices.tables import FoldedFramesRow, device_row
from paiwu.accounting.rules.accepting.names import Names
from paiwu.accounting.store import take_turn
from paiwu.api.accounting.v1 import device_service_pb2 as api
from paiwu.api.accounting.v1.records_pb2 import Batch, Records
from paiwu.common.errors import BadValueError, Problems
from paiwu.common.periods import Period
from paiwu.common.requests import unpack


def reread(folder: Folder, request: api.RereadFramesRequest) -> api.RereadFramesResponse:
    period, database = _checked_period(request), folder.batches.store.database
    with database.read() as session:
        row = device_row(session, request.name)
    folder.fold(row.number)
    names, problems = Names(folder.batches.permits.history(row.number)), Problems()
    day = col(FoldedFramesRow.day)
    query = select(FoldedFramesRow.day, FoldedFramesRow.body).where(
        FoldedFramesRow.number == row.number,
        FoldedFramesRow.serial == row.serial,
        day.between(period.start.isoformat(), period.last.isoformat()),
    )
    with database.read() as session:
        archived = session.exec(query.order_by(day, col(FoldedFramesRow.received))).all()
    reader, records = SeriesReader(row.device, names, problems), Records()
    # A day at a time, since frames take far more memory than their readings.
    for _, own in groupby(archived, lambda pair: pair[0]):
        groups = (unpack(api.AcceptFramesRequest, body) for _, body in own)
        records.series.extend(reader.read(frame for group in groups for frame in group.frames))
    submission = Submission.of(records, request.correction_reason, names, problems)

    def work(session: Session) -> Batch:
        take_turn(session, row.number)
        return folder.batches.append(session, submission)

    batch = database.write(work)
    return api.RereadFramesResponse(
        batch=batch.name, accepted_count=batch.accepted_count, notes=batch.notes
    )


def _checked_period(request: api.RereadFramesRequest) -> Period:
    problems = Problems()
    if not request.correction_reason.strip():
        problems.add("REQUIRED", "correction_reason", "必须填写更正理由")
    with problems.at("period"):
        period = Period.parse(request.period)
        if len(period.months()) > 1:
            raise BadValueError("OUT_OF_RANGE", "一次最多重新读取一个月")
    problems.refuse_if_any()
    return period
