"""Automatic monitoring: whether it was there, and whether it gave enough valid data."""

from collections.abc import Sequence
from decimal import Decimal

from paiwu.api.accounting.v1.accounting_service_pb2 import Capture
from paiwu.api.compliance.v1.compliance_service_pb2 import Finding, Obligation
from paiwu.common.figures import calculate, recorded
from paiwu.common.numbers import rounded_apart
from paiwu.common.periods import Period
from paiwu.compliance.rules.case import Case
from paiwu.compliance.rules.findings import (
    COMPLIANT,
    NON_COMPLIANT,
    UNDETERMINED,
    Judgement,
    When,
    finding,
    gravest,
    measured,
)
from paiwu.compliance.rules.monitoring import FLOW, Planned


def judge_automatic(case: Case, planned: Planned, result: Judgement) -> None:
    captures = {c.period: c for c in case.monitored(*planned.subject).captures}
    quarters = [
        quarter
        for quarter in case.elapsed.quarters()
        if not all(
            case.running.stood_still(planned.outlet, days)
            for days in planned.during(quarter.overlap(case.elapsed) or quarter)
        )
    ]
    judged = (_judge_quarter(case, planned, q, captures.get(q.label)) for q in quarters)
    found = list(filter(None, judged))
    result.findings += found
    counted = [captures[quarter.label] for quarter in quarters if quarter.label in captures]
    result.obligations.append(_obligation(case, planned, found, counted))


def _judge_quarter(
    case: Case, planned: Planned, quarter: Period, capture: Capture | None
) -> Finding | None:
    if capture is not None and not capture.due_count:
        return None
    if capture is not None and capture.monitored:
        return _low_capture(case, planned, quarter, capture)
    metered = case.metered_months(planned.outlet) if planned.duty.pollutant == FLOW else ()
    if any(map(quarter.covers, metered)):
        return None
    title = case.title(planned.duty.pollutant)
    told = f"许可证要求自动监测的{title}在 {quarter.label} 没有自动监测记录"
    # While the days in question are still running, their files may yet be uploaded.
    is_final = case.is_over(quarter.overlap(case.period) or quarter)
    verdict = NON_COMPLIANT if is_final else UNDETERMINED
    when, clause = When.of(quarter), case.clause("automatic_monitoring")
    return finding("automatic_monitoring_absent", planned.subject, when, clause, told, verdict)


def _low_capture(case: Case, planned: Planned, quarter: Period, capture: Capture) -> Finding | None:
    least = case.least_capture(planned.outlet)
    if capture.valid_count * 100 >= capture.due_count * least.value:
        return None
    counts = [
        recorded("有效数据个数", Decimal(capture.valid_count), "个"),
        recorded("应有的数据个数（不含停运）", Decimal(capture.due_count), "个"),
    ]
    rate = calculate(
        "有效数据捕集率", "%", least.clause, "有效 ÷ 应有 × 100", counts, lambda v, d: v * 100 / d
    ).with_caveats(*least.caveats)
    percent, is_final = float(rate.value or 0), case.closes(quarter)
    told = (
        f"{case.title(planned.duty.pollutant)}的有效数据捕集率 "
        f"{rounded_apart(percent, least.value)} %，低于 {least.value} %"
        f"{'' if is_final else '；以整个季度的判定为准'}"
    )
    clause = f"{case.clause('automatic_monitoring')}；{least.clause}"
    verdict = NON_COMPLIANT if is_final else UNDETERMINED
    found = finding("low_capture", planned.subject, When.of(quarter), clause, told, verdict)
    found.derivation.CopyFrom(rate.derivation())
    return measured(found, percent, float(least.value), "%")


def _obligation(
    case: Case, planned: Planned, found: Sequence[Finding], captures: Sequence[Capture]
) -> Obligation:
    return Obligation(
        kind="automatic_monitoring",
        subject=planned.outlet,
        pollutant=planned.duty.pollutant,
        title=f"{planned.outlet} {case.title(planned.duty.pollutant)}的自动监测",
        verdict=gravest([COMPLIANT, *(each.verdict for each in found)]),
        explanation="；".join(f"{each.start} {each.title}" for each in found),
        due_count=sum(capture.due_count for capture in captures),
        done_count=sum(capture.valid_count for capture in captures),
        clause=case.clause("automatic_monitoring"),
    )
