"""Laboratory results: a pollutant a row, or a sample a row with a column for each pollutant."""

import re
from datetime import datetime

from paiwu.api.accounting.v1.records_pb2 import ManualResult
from paiwu.api.common.v1.common_pb2 import Quantity
from paiwu.common.errors import BadValueError, quoted
from paiwu.common.numbers import plain
from paiwu.common.periods import DAY, time_label
from paiwu.intake.cells.text import folded
from paiwu.intake.entries.conditions import Conditions, tell_conditions_in_titles
from paiwu.intake.entries.results import CONDITIONS, Result, is_wanted, read_results
from paiwu.intake.entries.rows import Row, Rows
from paiwu.intake.layout import facts
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.facts import Source, Topic
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.roles import FIGURE_ROLES, Role
from paiwu.intake.model import Entry, Origin

_LOAD_AS_FRACTION = 1.5  # %
_ENFORCEMENT = re.compile("(?<!非)(执法|监督)|enforcement")
_OWN = re.compile("自行|委托|手工|例行|常规|日常|比对|验收|自测|非执法|self|routine|manual|^$")


def read_manual(context: Context) -> list[Entry]:
    rows = Rows(context, merged=(Role.TIME,))
    columns = _columns(context)
    read = [(row, _sample(row), results) for row in rows if (results := _results(row, columns))]
    _move_past_midnight(read)
    tell_conditions_in_titles(context.section)
    # A long table may give a sample's flow and oxygen in rows of their own.
    apart: dict[tuple[Origin, str, bool], Conditions] = {}
    for row, sample, results in read:
        are_conditions = all(result.parameter in CONDITIONS for result in results)
        key = row.origin, sample.sample_time, sample.enforcement
        conditions = apart.setdefault(key, Conditions(come_first=are_conditions))
        for result in results if are_conditions else ():
            conditions.add(result)
    entries = [
        Entry(row.origin, row.number, record, furnace)
        for row, sample, results in read
        if sample.sample_time  # A time that cannot be read has been told once already.
        for record, furnace in _records(
            sample, results, apart[row.origin, sample.sample_time, sample.enforcement]
        )
    ]
    _tell_only_corrected(
        rows,
        {
            (row.origin, r.parameter)
            for row, _, own in read
            for r in own
            if r.parameter not in CONDITIONS
        },
    )
    return entries


def _move_past_midnight(read: list[tuple[Row, ManualResult, list[Result]]]) -> None:
    """Under a date that is written once, samples at 22:00 and then at 02:00 are a night apart."""
    date, first, previous, is_next_day = "", "", "", False
    for row, sample, _ in read:
        own_date, clock = sample.sample_time.partition(" ")[::2]
        if own_date != date or row.has_its_own_date:
            date, first, is_next_day = own_date, clock, False
        elif clock:
            is_next_day = clock < first and (is_next_day or (previous >= "20" and clock < "07"))
        if is_next_day and clock:
            sample.sample_time = time_label(datetime.fromisoformat(sample.sample_time) + DAY)
            row.context.receipt.warn(
                "NEXT_DAY", "钟点排过了午夜，按次日读取；请写明日期", row.number
            )
        previous = clock


def _tell_only_corrected(rows: Rows, measured: set[tuple[Origin, str]]) -> None:
    """A corrected result is left out harmlessly only beside the measured one."""
    context = rows.context
    lacking = {key[1]: numbers for key, numbers in rows.corrected.items() if key not in measured}
    for heading in context.section.having(Role.PARAMETER):
        if heading.corrected and not any(heading.parameter == key for _, key in measured):
            lacking[heading.parameter] = (
                [] if context.section.is_empty(heading) else [context.section.header.top + 1]
            )
    for pollutant, numbers in lacking.items():
        if numbers and pollutant in context.vocabulary.pollutants:
            title = context.vocabulary.pollutants.title(pollutant)
            description = f"{title}只有折算浓度，未读取；请给出实测浓度和氧含量"
            context.receipt.tell(
                "warning" if measured else "error", "ONLY_CORRECTED", description, numbers
            )


def _columns(context: Context) -> list[Heading]:
    """Those that hold results, a flow or the oxygen."""
    section = context.section
    basis = context.surroundings.stating(Topic.BASIS, facts.CORRECTED)
    if basis and basis.source <= Source.BAND:  # beside rows of measured results
        section.used.update(heading.index for heading in section.having(*FIGURE_ROLES))
        return []
    columns = [heading for heading in section.headings if is_wanted(context, heading)]
    if section.is_long:
        values, replicates = (
            [heading for heading in section.having(role) if not heading.corrected]
            for role in (Role.VALUE, Role.REPLICATE)
        )
        columns += replicates or values[:1]
    is_corrected = any(heading.corrected for heading in section.having(Role.PARAMETER))
    if not is_corrected and all(heading.parameter in CONDITIONS for heading in columns):
        raise BadValueError(
            "COLUMN_MISSING", "缺少“污染物”和“实测浓度”两列，或以污染物为表头的实测浓度列"
        )
    return columns


def _results(row: Row, columns: list[Heading]) -> list[Result]:
    receipt = row.context.receipt
    given = [column for column in columns if row.text(column)]
    is_long = any(not column.parameter for column in columns)
    if not given or (is_long and all(column.parameter in CONDITIONS for column in given)):
        receipt.note("ROWS_IGNORED", "没有监测结果，未读取", row.number)
        return []
    results = []
    for column in given:
        with receipt.at(row.number):
            results += _read(row, column)
    return results


def _read(row: Row, column: Heading) -> list[Result]:
    """A column of a furnace's figures, beside the pollutants' own, never refuses the file."""
    try:
        return read_results(row, column)
    except BadValueError as error:
        if not row.context.is_optional(column):
            raise
        row.context.receipt.warn(error.reason, f"{error.description}；未读取", row.number)
        return []


def _sample(row: Row) -> ManualResult:
    """What the results of a row share."""
    receipt, sample = row.context.receipt, ManualResult()
    with receipt.at(row.number):
        moment = row.moment(Role.TIME)
        sample.sample_time = time_label(moment.start)
        if not moment.has_clock:
            receipt.warn("CLOCK_ASSUMED", "采样时间没有钟点，按当天 00:00 读取", row.number)
    with receipt.at(row.number):
        sample.enforcement = _is_enforcement(row)
    with receipt.at(row.number):
        in_percent = (h for h in row.context.section.having(Role.LOAD) if h.unit in ("", "%"))
        if (load := row.figure(next(in_percent, None))).value is not None:
            sample.load.CopyFrom(Quantity(value=plain(load.value), unit="%"))
            if 0 < load.value <= _LOAD_AS_FRACTION and not load.unit:
                description = "生产负荷不到 1.5 %，像是按小数填写的；85 % 应写作 85"
                receipt.warn("LOAD_AS_FRACTION", description, row.number)
    return sample


def _is_enforcement(row: Row) -> bool:
    section = row.context.section
    if not section.having(Role.SAMPLER):
        if fact := row.context.surroundings.stating(Topic.SAMPLER, facts.ENFORCEMENT):
            description = f"按{quoted(fact.text, 60)}，这些结果作为执法监测读取"
            section.receipt.warn("ENFORCEMENT_ASSUMED", description)
        return bool(fact)
    said = folded(row.word(Role.SAMPLER))
    if not _ENFORCEMENT.search(said) and not _OWN.search(said):
        raise BadValueError("UNKNOWN_SAMPLER", f"监测类型{quoted(said)}应为自行监测或执法监测")
    return bool(_ENFORCEMENT.search(said))


def _records(
    sample: ManualResult, results: list[Result], conditions: Conditions
) -> list[tuple[ManualResult, str]]:
    """A record for each result, with the flow and oxygen beside it, and any furnace it names."""
    records = []
    for result in (result for result in results if result.parameter not in CONDITIONS):
        record = ManualResult(
            pollutant=result.parameter,
            concentration=result.quantity,
            below_detection=result.below_detection,
        )
        record.MergeFrom(sample)
        for condition in conditions.of(result, results):
            getattr(record, CONDITIONS[condition.parameter]).CopyFrom(condition.quantity)
        records.append((record, result.furnace))
    return records
