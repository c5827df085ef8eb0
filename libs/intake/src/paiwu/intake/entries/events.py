"""Start-ups, faults and shutdowns: 开始时间, 结束时间, 排放口编号, 情形."""

import re
from datetime import datetime

from paiwu.api.accounting.v1.records_pb2 import Event
from paiwu.common.errors import BadValueError, quoted
from paiwu.common.periods import DAY, time_label
from paiwu.intake.cells.text import folded, simplified
from paiwu.intake.entries.rows import Moment, Row, Rows
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.facts import Source
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import Role
from paiwu.intake.model import Entry

_BOTH = re.compile("[启开]停|监测设备|在线|治理|设施")  # or not the source's own
_NOT_THE_SOURCE = re.compile("cems|在线|监测设备|分析仪|脱硫|脱硝|除尘|治理|生产正常|正常生产$")
_CALLED_OFF = re.compile("取消|作废|撤销|误[报填]|未(?:停|实施|执行|发生)")
_OF_A_MONITOR = re.compile("cems|在线|监测设备|分析仪|数采仪")
_PHASE = re.compile("(?<=..)(检修|大修|期间|阶段|过程|时段|工况)$")  # 停产检修, 启炉阶段


def read_events(context: Context) -> list[Entry]:
    rows = Rows(context)
    rows.require(Role.TIME, example="开始时间")
    naming = _naming_column(context)
    stated = "" if naming else _stated_kind(context)
    if not stated:
        naming = naming or rows.require(Role.REMARK, Role.STATUS, example="情形")
    # Causes and measures describe an event, and change nothing in it.
    context.section.descriptive |= {
        h.index for h in context.section.having(Role.REMARK, Role.LABEL)
    }
    entries = []
    for row in rows:
        event = Event(kind=stated)
        with context.receipt.at(row.number):
            event.kind = stated or context.vocabulary.events.resolve(_kind(row.text(naming)))
        with context.receipt.at(row.number):
            start = row.moment(Role.TIME)
            event.start, event.end = time_label(start.start), time_label(_end(row, start))
            entries.append(Entry(row.origin, row.number, event))
        if event.kind:
            _tell_doubts(row, event.kind)
    return entries


def _tell_doubts(row: Row, kind: str) -> None:
    """A stop says that nothing was emitted, which is not so while a scrubber or a monitor stops."""
    section = row.context.section
    for column in section.having(Role.STREAM, Role.REMARK, Role.UNKNOWN, Role.LABEL):
        if _CALLED_OFF.search(text := folded(row.text(column))):
            doubt = "没有发生的，请删去这一行"
        elif kind == "stopped" and _NOT_THE_SOURCE.search(text):
            doubt = "只是治理或监测设备停运的，请勿填作停运"
        elif kind == "fault" and _OF_A_MONITOR.search(text):
            doubt = "只是监测设备故障的，请标记在数据中，勿填作故障"
        else:
            continue
        title = row.context.vocabulary.events.title(kind)
        description = f"按污染源{title}读取，而这一行写有{quoted(text, 60)}；{doubt}"
        section.receipt.warn("EVENT_DOUBTFUL", description, row.number)


def _kind(text: str) -> str:
    return _PHASE.sub("", simplified(text))


def _naming_column(context: Context) -> Heading | None:
    """That headed 情形, or else the first whose cells are all kinds of event."""
    section, kinds = context.section, context.vocabulary.events
    for column in section.having(Role.LABEL, Role.SERIES, Role.UNKNOWN, Role.REMARK, Role.STATUS):
        texts = [text for text in section.distinct(column)[0] if text]
        is_a_cause = re.search("原因|措施", column.text)  # 停产原因: 故障
        if texts and not is_a_cause and all(kinds.find(_kind(text)) for text in texts):
            return section.first(Role.EVENT) or column
    return section.first(Role.EVENT, Role.LABEL)


def _stated_kind(context: Context) -> str:
    """The one kind that the nearest words name: 停产开始时间, or 启炉记录 as a title."""
    kinds, lines = context.vocabulary.events, context.surroundings.lines
    names = {name: key for key, entry in kinds.items() for name in (entry.title, *entry.aliases)}
    pattern = re.compile("|".join(map(re.escape, sorted(names, key=len, reverse=True))))
    headings = [heading.text for heading in context.section.having(Role.TIME, Role.REMARK)]
    for texts in (headings, lines[Source.TITLE], lines[Source.SHEET], lines[Source.FILE]):
        text = simplified(" ".join(texts))
        if len(named := {names[name] for name in pattern.findall(text)}) == 1 and not _BOTH.search(
            text
        ):
            kind = named.pop()
            description = f"没有“情形”列，按{quoted(text, 60)}，各行都作为{kinds.title(kind)}读取"
            context.receipt.warn("EVENT_ASSUMED", description)
            return kind
        if named:
            break
    return ""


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
