"""Start-ups, faults and shutdowns: 开始时间, 结束时间, 排放口编号, 情形."""

import re
from datetime import datetime

from paiwu.api.accounting.v1.records_pb2 import Event
from paiwu.common.errors import BadValueError
from paiwu.common.periods import DAY, time_label
from paiwu.intake.entries.rows import Moment, Row, Rows
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.roles import Role
from paiwu.intake.model import Entry

_PHASE = re.compile("(?<=..)(检修|大修|期间|阶段|过程|时段|工况)$")  # 停产检修, 启炉阶段


def read_events(context: Context) -> list[Entry]:
    rows = Rows(context)
    rows.require(Role.TIME, example="开始时间")
    naming = rows.require(Role.EVENT, Role.REMARK, Role.STATUS, example="情形")
    entries = []
    for row in rows:
        event = Event()
        with context.receipt.at(row.number):
            event.kind = context.vocabulary.events.resolve(_PHASE.sub("", row.text(naming)))
        with context.receipt.at(row.number):
            start = row.moment(Role.TIME)
            event.start, event.end = time_label(start.start), time_label(_end(row, start))
            entries.append(Entry(row.origin, row.number, event))
    return entries


def _end(row: Row, start: Moment) -> datetime:
    context = row.context
    heading = context.section.first(Role.END)
    if start.end and not heading:
        return start.end
    end = row.moment(Role.END, same_day_as=start.start)
    moment = end.start
    # A spreadsheet cannot tell a date from its midnight, so the heading decides.
    in_days = heading is not None and heading.name.endswith(("日期", "date"))
    if not end.has_clock and (in_days or moment.date() == start.start.date()):
        context.receipt.note("END_DAY_INCLUDED", "结束日期没有钟点，算到当天 24:00", row.number)
        moment += DAY
    elif not end.has_clock:
        description = "结束时间没有钟点，按当天 00:00 读取；若包含当天，请写作该日 24:00"
        context.receipt.warn("END_DAY_EXCLUDED", description, row.number)
    if moment <= start.start:
        raise BadValueError("BAD_PERIOD", "结束时间应晚于开始时间")
    return moment
