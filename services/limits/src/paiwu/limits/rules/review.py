"""What a reviewer should question in an application that is otherwise well formed."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal

from google.protobuf.message import Message

from paiwu.api.limits.v1 import plant_pb2
from paiwu.api.limits.v1.terms_pb2 import Limit, TreatmentVerdict
from paiwu.common.errors import Problems
from paiwu.common.periods import parse_day
from paiwu.common.places import place_title
from paiwu.common.units import measure
from paiwu.limits.rules.calendar import anniversary
from paiwu.limits.rules.concentrations import standards_of
from paiwu.limits.rules.law import Law
from paiwu.limits.rules.monitoring import POINTS
from paiwu.limits.rules.quantities import binding_caps
from paiwu.rulebooks.conditions import matching
from paiwu.rulebooks.facts import Facts
from paiwu.rulebooks.model import MEDIUM_KEYS
from paiwu.rulebooks.plant_facts import with_parameters
from paiwu.rulebooks.site import Site, Stream, Unit
from paiwu.rulebooks.specification import OTHER, Specification

_CLASSES = {
    "key": "重点管理",
    "simplified": "简化管理",
    "registration": "登记管理",
}  # highest first
_HISTORY = ("mean_flow", "mean_fuel_use")


def unit_path(site: Site, unit: Unit) -> str:
    return f"plant.units[{site.units.index(unit)}]"


def stream_path(site: Site, stream: Stream) -> str:
    own = [other for other in site.streams if other.unit is stream.unit]
    return f"{unit_path(site, stream.unit)}.sources[{own.index(stream)}]"


def check_sources(site: Site, problems: Problems) -> None:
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
    for unit in site.units:
        present = {source.kind for source in unit.message.sources}
        usual = [row for row in unit.provisions.sources_of(unit.message.kind) if row.usual]
        for match in matching([row for row in usual if row.kind not in present], unit.facts):
            if not match.missing:
                complaint = f"这类单元通常有{match.rule.title}（{match.rule.kind}），申请中没有"
                path = f"{unit_path(site, unit)}.sources"
                problems.warn("SOURCE_MISSING", path, complaint, match.rule.clause)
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


def check_required(site: Site, problems: Problems) -> None:
    asked = set()
    for level, book, message, facts, path in _parts(site):
        for match in matching([rule for rule in book.required if rule.of == level], facts):
            for name, title in match.rule.fields.items() if not match.missing else ():
                if not _is_given(message, name, facts) and (path, name) not in asked:
                    asked.add((path, name))
                    field = f"{path}.{'parameters.' if name in facts.parameters else ''}{name}"
                    problems.warn(
                        "REQUIRED_BY_FORM", field, f"申请表须填写{title}", match.rule.clause
                    )


def _parts(site: Site) -> Iterator[tuple[str, Specification, Message, Facts, str]]:
    for unit in site.units:
        yield "plant", unit.host, site.plant, unit.facts, "plant"
        yield "unit", unit.host, unit.message, unit.facts, unit_path(site, unit)
    for stream in site.streams:
        yield "source", stream.unit.host, stream.message, stream.facts, stream_path(site, stream)
    for n, outlet in enumerate(site.plant.outlets):
        point = {"point": POINTS[outlet.kind], "medium": MEDIUM_KEYS[outlet.medium]}
        alone = [(site.specification, with_parameters(site.facts.plus(point), outlet.parameters))]
        for book, facts in [(s.unit.host, s.facts) for s in site.streams_to(outlet.code)] or alone:
            yield "outlet", book, outlet, facts, f"plant.outlets[{n}]"


def _is_given(message: Message, name: str, facts: Facts) -> bool:
    field, _, inner = name.partition(".")
    given = {known.name: value for known, value in message.ListFields()}
    if field not in given:
        return name in facts
    parts = [given[field]] if isinstance(given[field], Message) else given[field]
    return not inner or all(_is_given(part, inner, facts) for part in parts)


def treatment_verdicts(site: Site, problems: Problems) -> Iterator[TreatmentVerdict]:
    technologies = site.library.vocabulary.technologies
    for stream in site.streams:
        path = f"{stream_path(site, stream)}.treatments"
        rules = [match.rule for match in matching(stream.unit.specification.feasible, stream.facts)]
        # The streams of one drain pass through one station, whichever of them lists it.
        drain = stream.medium == "water" and stream.outlet is not None
        together = site.streams_to(stream.message.outlet) if drain else [stream]
        used = {treatment.technology for s in together for treatment in s.message.treatments}
        for rule in rules:
            if not rule.optional and used.isdisjoint(rule.any_of):
                listed = "、".join(map(technologies.title, rule.any_of))
                complaint = f"{rule.purpose}未采用可行技术（{listed}），须提供能够达标的证明材料"
                problems.warn("NO_FEASIBLE_TECHNOLOGY", path, complaint, rule.clause)
        for n, treatment in enumerate(stream.message.treatments):
            listing = [rule for rule in rules if treatment.technology in rule.any_of]
            clause = next((rule.clause for rule in listing or rules), stream.unit.specification.id)
            if not listing and not treatment.evidence:
                title = treatment.title or technologies.title(treatment.technology)
                complaint = f"{title}不是规范所列的可行技术，须提供证明材料"
                problems.warn("EVIDENCE_NEEDED", f"{path}[{n}].evidence", complaint, clause)
            yield TreatmentVerdict(
                code=treatment.code,
                technology=treatment.technology,
                feasible=bool(listing),
                clause=clause,
            )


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


def check_limits(site: Site, limits: Sequence[Limit], problems: Problems) -> None:
    titles = site.library.vocabulary.pollutants
    affected: dict[str, dict[str, str]] = {}
    since: dict[str, str] = {}
    for limit in limits:
        for lack in limit.derivation.missing:
            since[lack] = min(since.get(lack, limit.first_day), limit.first_day)
            name = f"{place_title(limit.outlet)} {titles.title(limit.pollutant)}"
            affected.setdefault(lack, {}).setdefault(name, limit.derivation.clause)
    for lack, names in affected.items():
        shown = "、".join(list(names)[:6]) + ("等" if len(names) > 6 else "")
        is_later = since[lack] > min(limit.first_day for limit in limits)
        when = f"自 {since[lack]} 起，" if is_later else ""
        complaint = f"缺少{lack}；{when}{shown}的限值无法确定"
        problems.warn("MISSING_INPUT", "plant", complaint, next(iter(names.values())))
    totals = {(limit.outlet, limit.pollutant) for limit in limits if limit.kind == "annual"}
    for n, cap in enumerate(site.plant.caps):
        if cap not in binding_caps(site):
            complaint = f"环评批复早于 {site.specification.eia_binds_from}，其排放量不作为上限"
            problems.warn("CAP_UNUSED", f"plant.caps[{n}]", complaint)
        elif (MEDIUM_KEYS[cap.medium], cap.pollutant) not in totals:
            complaint = f"没有排放口须许可{titles.title(cap.pollutant)}的排放量，此项未予采用"
            problems.warn("CAP_UNUSED", f"plant.caps[{n}]", complaint)
    _check_looser(site, limits, problems)
    _check_drains(site, {outlet for outlet, _ in totals}, problems)


def _check_drains(site: Site, with_quantity: set[str], problems: Problems) -> None:
    for n, outlet in enumerate(site.plant.outlets):
        due = {"medium": "water", "outlet_type": "main", "management": "key"}.items()
        streams = [s for s in site.streams_to(outlet.code) if s.facts.get("route") != "none"]
        if outlet.code not in with_quantity and any(due <= s.facts.values.items() for s in streams):
            complaint = f"主要排放口 {outlet.code} 没有许可排放量：请核对各生产线的废水是否已列入"
            problems.warn("NO_QUANTITY", f"plant.outlets[{n}]", complaint)


def _check_looser(site: Site, limits: Sequence[Limit], problems: Problems) -> None:
    for n, outlet in enumerate(site.plant.outlets):
        for m, given in enumerate(outlet.limits):
            own = [x for x in limits if (x.outlet, x.pollutant) == (outlet.code, given.pollutant)]
            overruled = [
                limit.first_day
                for limit in own
                if given.origin == plant_pb2.ORIGIN_NEGOTIATED
                and limit.value
                and limit.kind == (given.kind or "daily")
                and Decimal(limit.value) != measure(given.value, [limit.unit]).value
            ]
            if overruled:
                complaint = f"协商值宽于 {min(overruled)} 起适用的限值，该时段未予采用"
                problems.warn("NEGOTIATION_UNUSED", f"plant.outlets[{n}].limits[{m}]", complaint)
