"""The plant as it was described, against what its specification and standards expect."""

from datetime import date

from paiwu.common.errors import Problems
from paiwu.common.periods import parse_day
from paiwu.limits.rules.calendar import anniversary
from paiwu.limits.rules.concentrations import standards_of
from paiwu.limits.rules.law import Law
from paiwu.limits.rules.monitoring import POINTS
from paiwu.limits.rules.review.paths import stream_path, unit_path
from paiwu.rulebooks.conditions import matching
from paiwu.rulebooks.site import Site, Stream
from paiwu.rulebooks.specification import OTHER

# The highest class comes first.
_CLASSES = {"key": "重点管理", "simplified": "简化管理", "registration": "登记管理"}
_HISTORY = ("mean_flow", "mean_fuel_use")


def check_sources(site: Site, problems: Problems) -> None:
    _check_each_source(site, problems)
    _check_usual_sources(site, problems)
    _check_outlets_are_used(site, problems)


def _check_each_source(site: Site, problems: Problems) -> None:
    for stream in site.streams:
        path, row = stream_path(site, stream), stream.kind
        if row is None and stream.message.kind != OTHER:
            complaint = (
                f"按本单元的原料和工艺，规范中没有环节 {stream.message.kind}；确有的请填 other"
            )
            problems.add("SOURCE_NOT_LISTED", f"{path}.kind", complaint, stream.unit.kind.clause)
        elif (
            row and stream.outlet is None and row.medium == "air" and row.type in ("main", "other")
        ):
            problems.add("REQUIRED", f"{path}.outlet", f"{row.title}须经排放口排放", row.clause)
        elif row and stream.outlet is None and row.type != "fugitive":
            fate = "不外排" if row.medium == "water" else "无组织排放"
            problems.warn(
                "NO_OUTLET", f"{path}.outlet", f"{row.title}未填排放口，按{fate}处理", row.clause
            )


def _check_usual_sources(site: Site, problems: Problems) -> None:
    for unit in site.units:
        present = {source.kind for source in unit.message.sources}
        usual = [row for row in unit.provisions.sources_of(unit.message.kind) if row.usual]
        for match in matching([row for row in usual if row.kind not in present], unit.facts):
            if not match.missing:
                complaint = f"这类单元通常有{match.rule.title}（{match.rule.kind}），申请中没有"
                path = f"{unit_path(site, unit)}.sources"
                problems.warn("SOURCE_MISSING", path, complaint, match.rule.clause)


def _check_outlets_are_used(site: Site, problems: Problems) -> None:
    for n, outlet in enumerate(site.plant.outlets):
        if POINTS[outlet.kind] == "outlet" and not site.streams_to(outlet.code):
            complaint = f"没有产排污环节排入 {outlet.code}，它只有申报的限值"
            problems.warn("UNUSED_OUTLET", f"plant.outlets[{n}]", complaint)


def check_management(site: Site, problems: Problems) -> None:
    found = [m for unit in site.units for m in matching(unit.host.management, unit.facts)]
    found.sort(key=lambda m: (list(_CLASSES).index(m.rule.management), bool(m.missing)))
    if not found or found[0].missing:  # A higher class that might apply leaves the question open.
        return
    rule = found[0].rule
    if rule.management != (declared := str(site.facts.get("management"))):
        complaint = f"按生产规模应为{_CLASSES[rule.management]}，申请填写的是{_CLASSES[declared]}"
        problems.warn("MANAGEMENT_CLASS", "plant.management", complaint, rule.clause)


def check_pollutants(site: Site, stream: Stream, required: set[str], problems: Problems) -> None:
    declared = set(stream.message.pollutants)
    if declared and stream.kind and (absent := sorted(required - declared)):
        names = "、".join(map(site.library.vocabulary.pollutants.title, absent))
        path = f"{stream_path(site, stream)}.pollutants"
        problems.warn("POLLUTANT_MISSING", path, f"漏报了{names}，已按规范补入", stream.kind.clause)


def check_history(site: Site, first_day: date, problems: Problems) -> None:
    since = site.plant.commissioning_date
    if not since or anniversary(parse_day(since), 3) > first_day:
        return
    for stream in site.streams:
        wanted = {*stream.unit.kind.parameters, *(stream.kind.parameters if stream.kind else ())}
        for name in _HISTORY:
            if name in wanted and name not in stream.facts and stream.type == "main":
                complaint = f"投产已满三年，应填写{stream.facts.lack(name)}；现按设计值核定"
                problems.warn("HISTORY_MISSING", stream_path(site, stream), complaint)


def check_stack_heights(law: Law, problems: Problems) -> None:
    for stream in law.site.streams:
        height = stream.facts.figure("height", "m").value if stream.outlet else None
        rules = [rule for book in standards_of(stream, law) for rule in book.stack_heights]
        for match in matching(rules, stream.facts):
            if height is not None and not match.missing and height < match.rule.metres:
                complaint = f"排气筒高 {height} m，按本单元的规模不得低于 {match.rule.metres} m"
                path = f"{stream_path(law.site, stream)}.outlet"
                problems.warn("STACK_TOO_LOW", path, complaint, match.rule.clause)
