"""Checks on what people write: inspections, disclosures, filings and explanations."""

from collections.abc import Mapping, Sequence
from datetime import date

from google.protobuf.message import Message

from paiwu.api.compliance.v1.compliance_service_pb2 import ExplainFindingRequest
from paiwu.api.compliance.v1.record_service_pb2 import Disclosure, Filing, Inspection, Topic
from paiwu.api.registry.v1.registry_service_pb2 import Permit
from paiwu.common.errors import BadValueError, Problems, quoted
from paiwu.common.periods import Period, parse_day, parse_reporting_period
from paiwu.common.texts import check_line, check_prose
from paiwu.compliance.rules.inspections import STORE_TOPICS

MOST_FILINGS = 500
_SHORT, _LONG = 200, 2000
_LINES = ("subject", "reference", "channel", "report")  # the other texts may have several


def checked_inspection(
    given: Inspection, permit: Permit, earlier: Sequence[Inspection], today: date
) -> Inspection:
    problems = Problems()
    longest = {"subject": 64, "description": _LONG, "reference": _SHORT}
    _check_texts(given, "inspection.", longest, () if given.conforms else ["description"], problems)
    with problems.at("inspection.day"):
        _past_day(given.day, today)
    if not given.topic or given.topic not in Topic.values():
        problems.add("REQUIRED", "inspection.topic", "必须填写检查的事项")
    if not given.HasField("conforms"):
        problems.add("REQUIRED", "inspection.conforms", "必须写明是否符合要求")
    stores = [store.code for store in permit.plant.stores]
    if given.topic in STORE_TOPICS and given.subject not in (stores or [""]):
        listed = "、".join(stores) or "没有载明，请不要填写"
        problems.add("UNKNOWN_STORE", "inspection.subject", f"应为许可证载明的贮存场：{listed}")
    if given.corrects:
        with problems.at("inspection.corrects"):
            _check_correctable(given.corrects, earlier)
    problems.refuse_if_any()
    return Inspection.FromString(given.SerializeToString())


def checked_disclosure(given: Disclosure, today: date) -> Disclosure:
    problems = Problems()
    _check_texts(given, "disclosure.", {"channel": _SHORT, "content": _LONG}, ["channel"], problems)
    day = today
    with problems.at("disclosure.day"):
        day = _past_day(given.day, today)
    with problems.at("disclosure.period"):
        period = parse_reporting_period(given.period) if given.period else Period.month_of(day)
        if period.start > day:
            raise BadValueError("OUT_OF_RANGE", "所公开的时段不能在公开日期之后")
    problems.refuse_if_any()
    return Disclosure(
        day=given.day, period=period.label, channel=given.channel, content=given.content
    )


def checked_filings(given: Sequence[Filing]) -> list[Filing]:
    problems = Problems()
    if len(given) > MOST_FILINGS:
        problems.add("TOO_MANY", "filings", f"一次最多 {MOST_FILINGS} 条")
        problems.refuse_if_any()
    filings = [Filing.FromString(filing.SerializeToString()) for filing in given]
    for n, filing in enumerate(filings):
        _check_texts(filing, f"filings[{n}].", {"report": _SHORT, "clause": _SHORT}, (), problems)
        with problems.at(f"filings[{n}].period"):
            filing.period = parse_reporting_period(filing.period).label
        with problems.at(f"filings[{n}].due_day"):
            if filing.due_day or not filing.exempt:
                parse_day(filing.due_day)
        moment = filing.submit_time
        if not (0 <= moment.seconds < 2**32 and 0 <= moment.nanos < 10**9):
            problems.add("BAD_TIME", f"filings[{n}].submit_time", "不是有效的时刻")
    problems.refuse_if_any()
    return filings


def merged_filing(known: Filing | None, told: Filing) -> Filing:
    """The first submission stands, in whatever order word of it arrives."""
    merged = Filing.FromString(told.SerializeToString())
    if known is not None and known.HasField("submit_time"):
        first = known.submit_time.ToNanoseconds()
        if not told.HasField("submit_time") or first < told.submit_time.ToNanoseconds():
            merged.submit_time.CopyFrom(known.submit_time)
            merged.report = known.report
    return merged


def check_explanation(request: ExplainFindingRequest) -> None:
    problems = Problems()
    _check_texts(request, "", {"cause": _LONG, "response": _LONG}, ["cause"], problems)
    problems.refuse_if_any()


def _check_texts(
    message: Message,
    prefix: str,
    longest: Mapping[str, int],
    required: Sequence[str],
    problems: Problems,
) -> None:
    for name, most in longest.items():
        text = getattr(message, name)
        if name in required and not text.strip():
            problems.add("REQUIRED", prefix + name, "必须填写")
        elif len(text) > most:
            problems.add("TOO_LONG", prefix + name, f"最长 {most} 个字符")
        else:
            with problems.at(prefix + name):
                (check_line if name in _LINES else check_prose)(text)


def _past_day(text: str, today: date) -> date:
    if (day := parse_day(text)) > today:
        raise BadValueError("OUT_OF_RANGE", "不能晚于今天")
    return day


def _check_correctable(name: str, earlier: Sequence[Inspection]) -> None:
    if name not in (inspection.name for inspection in earlier):
        raise BadValueError("UNKNOWN_INSPECTION", f"这张许可证没有检查结论{quoted(name)}")
    if name in (inspection.corrects for inspection in earlier):
        raise BadValueError("ALREADY_CORRECTED", "这条结论已被更正，请更正最新的一条")
