"""Ledgers, execution reports and disclosure."""

from collections import defaultdict
from collections.abc import Iterator

from paiwu.api.accounting.v1.ledger_service_pb2 import LedgerCoverage
from paiwu.api.compliance.v1.compliance_service_pb2 import Finding, Obligation, Verdict
from paiwu.api.compliance.v1.record_service_pb2 import Filing
from paiwu.common.periods import Period, from_unix, midnight
from paiwu.compliance.rules.case import Case
from paiwu.compliance.rules.findings import (
    COMPLIANT,
    NON_COMPLIANT,
    UNDETERMINED,
    Judgement,
    When,
    finding,
)
from paiwu.rulebooks.compliance import Matter


def judge_paperwork(case: Case, result: Judgement) -> None:
    duties = {duty.category for terms in case.tenure.terms(case.elapsed) for duty in terms.duties}
    _judge_ledger(case, result)
    if "report" in duties or case.papers.filings:
        _judge_reports(case, result)
    if "disclosure" in duties:
        _judge_disclosure(case, result)


def _obligation(
    case: Case, matter: Matter, title: str, verdict: Verdict.ValueType, told: str = ""
) -> Obligation:
    clause = case.clause(matter)
    return Obligation(kind=matter, title=title, verdict=verdict, explanation=told, clause=clause)


def _judge_ledger(case: Case, result: Judgement) -> None:
    due = [coverage for coverage in case.ledger.coverages if coverage.due_count]
    if due and not case.ledger.entry_count:
        told = "时段内没有在本系统登记台账，须查阅排污单位自行保存的台账"
        result.obligations.append(_obligation(case, "ledger", "环境管理台账", UNDETERMINED, told))
        return
    for coverage in due:
        missing = coverage.missing_count
        verdict = NON_COMPLIANT if missing else COMPLIANT
        told = f"应记 {coverage.due_count} 次，缺 {missing} 次" if missing else ""
        obligation = _obligation(case, "ledger", f"台账：{coverage.title}", verdict, told)
        obligation.due_count = coverage.due_count
        obligation.done_count = coverage.due_count - missing
        result.obligations.append(obligation)
    result.findings += _ledger_gaps(case, due)


def _ledger_gaps(case: Case, coverages: list[LedgerCoverage]) -> Iterator[Finding]:
    """One finding for each subject and month, so that a month and its year name the same ones."""
    gaps: dict[tuple[str, Period], dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for coverage in coverages:
        for gap in coverage.gaps:
            days = Period.of_days(gap.first_day, gap.last_day)
            is_daily = coverage.frequency in ("per_shift", "daily")
            for month in days.months() if is_daily else [Period.month_of(days.last)]:
                part = (days.overlap(month) or days) if is_daily else days
                gaps[gap.subject, month][coverage.title].append(part.label)
    for (subject, month), forms in gaps.items():
        told = "；".join(f"{title}缺 {'、'.join(labels)}" for title, labels in forms.items())
        yield finding("ledger_gap", (subject, ""), When.of(month), case.clause("ledger"), told)


def _judge_reports(case: Case, result: Judgement) -> None:
    """A report counts in the period in which it falls due, not in the one that it describes."""
    filings = case.papers.filings.values()
    due = [f for f in filings if not f.exempt and case.closes(Period.parse(f.due_day))]
    if not filings:
        told = "尚未收到执行报告的报送情况"
        result.obligations.append(_obligation(case, "report", "执行报告", UNDETERMINED, told))
    elif due:
        found = list(filter(None, (_overdue(case, filing) for filing in due)))
        told = "；".join(f"{each.start} {each.title}" for each in found)
        verdict = NON_COMPLIANT if found else COMPLIANT
        obligation = _obligation(case, "report", "执行报告", verdict, told)
        obligation.due_count, obligation.done_count = len(due), len(due) - len(found)
        result.obligations.append(obligation)
        result.findings += found


def _overdue(case: Case, filing: Filing) -> Finding | None:
    deadline = Period.parse(filing.due_day)
    submitted = from_unix(filing.submit_time.seconds) if filing.HasField("submit_time") else None
    if submitted and submitted < midnight(deadline.end):
        return None
    outcome = f"于 {submitted.date()} 才提交" if submitted else "至今没有提交"
    told = f"{filing.period} 的执行报告应于 {filing.due_day} 前提交，{outcome}"
    clause = "；".join(filter(None, [case.clause("report"), filing.clause]))
    kind = "report_late" if submitted else "report_missing"
    return finding(kind, ("", ""), When.of(deadline, filing.period), clause, told)


def _judge_disclosure(case: Case, result: Judgement) -> None:
    """The texts set no interval, so only a whole year of silence is a breach."""
    year = Period.year_of(case.period.start)
    disclosed = [Period.parse(disclosure.period) for disclosure in case.papers.disclosures]
    count = sum(days.overlap(case.period) is not None for days in disclosed)
    verdict, told = (COMPLIANT, "") if count else (UNDETERMINED, "没有登记这一时段的信息公开")
    whole_year = case.closes(year) and case.tenure.days_held(year) == [year]
    if whole_year and not any(days.overlap(year) for days in disclosed):
        verdict, told = NON_COMPLIANT, f"{year.label} 年没有登记任何信息公开"
        clause = case.clause("disclosure")
        result.findings.append(finding("disclosure_missing", ("", ""), When.of(year), clause, told))
    obligation = _obligation(case, "disclosure", "信息公开", verdict, told)
    obligation.done_count = count
    result.obligations.append(obligation)
