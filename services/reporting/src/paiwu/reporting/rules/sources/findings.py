"""What the assessment found, with the operator's account of it."""

from collections.abc import Iterator

from paiwu.api.compliance.v1.compliance_service_pb2 import VERDICT_NON_COMPLIANT, Finding
from paiwu.common.periods import parse_time
from paiwu.reporting.rules import cells, labels
from paiwu.reporting.rules.cells import BECAUSE, Ask, Row, Value, joined, text
from paiwu.reporting.rules.document import Cell
from paiwu.reporting.rules.dossier import Dossier
from paiwu.reporting.rules.readings import Readings, series_of
from paiwu.reporting.rules.writing import key_of
from paiwu.rulebooks.layout import Form, Need

_MOST_ALIKE = 3  # More of one kind at one place share a row.
_OF_LIMITS = ("concentration", "quantity")  # categories
_USUAL = {"air": ("hourly_mean", "mg/m³"), "water": ("daily_mean", "mg/L")}


def is_exceedance(finding: Finding) -> bool:
    return finding.category == "concentration" and finding.verdict == VERDICT_NON_COMPLIANT


def exceedances_at(dossier: Dossier, outlet: str, pollutant: str) -> list[Finding]:
    over = filter(is_exceedance, dossier.findings)
    return [one for one in over if (one.outlet, one.pollutant) == (outlet, pollutant)]


def counts(dossier: Dossier, _form: Form) -> Iterator[Row]:
    """A row for each exceeded limit; other problems are counted by kind."""
    groups: dict[tuple[str, ...], list[Finding]] = {}
    for finding in _gravest_first(dossier):
        own = (finding.outlet, finding.pollutant) if finding.category in _OF_LIMITS else ()
        groups.setdefault((finding.title, str(finding.verdict), *own), []).append(finding)
    for alike in groups.values():
        yield {
            "title": alike[0].title,
            "outlet": joined(dossier.outlet_label(finding.outlet) for finding in alike) or None,
            "pollutant": dossier.titles([finding.pollutant for finding in alike]) or None,
            "count": len(alike),
            "verdict": cells.verdict(alike[0].verdict),
        }


def exceedances(dossier: Dossier, form: Form) -> Iterator[Row]:
    medium = form.options["medium"]
    kind, unit = _USUAL[medium]
    series: dict[tuple[str, str], list[Readings]] = {}
    for finding in sorted(filter(is_exceedance, dossier.findings), key=lambda f: f.start_time):
        if dossier.medium(finding.outlet) != medium:
            continue
        key = (finding.outlet, finding.pollutant)
        if key not in series:
            series[key] = series_of(dossier, *key) if "tonnes" in form.columns else []
        unusual = [
            finding.title.removesuffix("超标") * (finding.kind not in (kind, "ph")),
            finding.unit * (finding.unit != unit),
        ]
        aside = joined(unusual, "，")
        sources = dossier.site.streams_to(finding.outlet)
        yield {
            "day": finding.start_time[:10],
            "time": finding.start[11:] or _hours_of(finding),
            "facilities": joined(s.message.facility or s.unit.code for s in sources) or None,
            "outlet": dossier.outlet_label(finding.outlet),
            "pollutant": dossier.title(finding.pollutant) + (f"（{aside}）" if aside else ""),
            "value": cells.beyond(finding.value, finding.limit),
            "limit": finding.limit,
            "tonnes": _tonnes(finding, series[key]),
            "cause": cause_of(dossier, finding),
            "response": finding.explanation.response
            or _ask(dossier, finding, "response", "应对措施"),
        }


def others(dossier: Dossier, _form: Form) -> Iterator[Row]:
    groups: dict[tuple[str, ...], list[Finding]] = {}
    for one in (finding for finding in _gravest_first(dossier) if not is_exceedance(finding)):
        key = (one.kind, one.outlet, one.pollutant, one.explanation.cause)
        groups.setdefault(key, []).append(one)
    for alike in groups.values():
        first, last = alike[0], alike[-1]
        if len(alike) <= _MOST_ALIKE or first.category == "quantity":
            yield from (_other(dossier, finding) for finding in alike)
        else:
            description = f"{first.description}；另有 {len(alike) - 1} 项同类问题"
            start = labels.days_title(first.start, last.start)
            yield {**_other(dossier, first), "start": start, "description": description}


def _other(dossier: Dossier, finding: Finding) -> Row:
    breach = finding.verdict == VERDICT_NON_COMPLIANT
    return {
        "title": finding.title,
        "outlet": dossier.outlet_label(finding.outlet) or None,
        "pollutant": dossier.title(finding.pollutant) or None,
        "start": finding.start,
        "description": finding.description,
        "clause": finding.clause,
        "verdict": cells.verdict(finding.verdict),
        "cause": cause_of(dossier, finding) if breach else finding.explanation.cause,
    }


def _gravest_first(dossier: Dossier) -> list[Finding]:
    order = {"quantity": 0, "concentration": 1, "management": 2}
    return sorted(dossier.findings, key=lambda f: (order.get(f.category, len(order)), f.outlet))


def cause_of(dossier: Dossier, finding: Finding, lead: Cell | None = None) -> Value:
    """What was said of this finding in compliance, else one account for all like it."""
    if cause := finding.explanation.cause:
        return text(lead.text + BECAUSE + cause, lead.tone) if lead else cause
    need: Need = "required" if finding.category in _OF_LIMITS else "expected"
    return _ask(dossier, finding, "cause", "原因", need, lead)


def _ask(
    dossier: Dossier,
    finding: Finding,
    key: str,
    title: str,
    need: Need = "expected",
    lead: Cell | None = None,
) -> Ask:
    is_general = finding.category == "management"
    outlet, pollutant = ("", "") if is_general else (finding.outlet, finding.pollutant)
    subject = f"{dossier.outlet_label(outlet)} " if outlet else ""
    if finding.kind != "ph":  # whose title names it
        subject += dossier.title(pollutant)
    name = f"{subject}{finding.title}的{title}"
    return Ask(key_of(key, finding.kind, outlet, pollutant), name, need, lead=lead)


def _hours_of(finding: Finding) -> str:
    start = finding.start_time[11:]
    return "全天" if start == "00:00" else f"{start} 起 24 h"


def _tonnes(finding: Finding, series: list[Readings]) -> float | None:
    start, end = parse_time(finding.start_time), parse_time(finding.end_time)
    parts = (readings.between(start, end).tonnes for readings in series)
    return next((tonnes for tonnes in parts if tonnes is not None), None)
