"""Which of the permit's particulars changed in the period, from its revisions."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from paiwu.api.limits.v1.plant_pb2 import Material, Outlet
from paiwu.api.limits.v1.terms_pb2 import Limit, Monitoring
from paiwu.api.registry.v1.registry_service_pb2 import Permit
from paiwu.common.names import last_id
from paiwu.common.periods import DAY, Period
from paiwu.reporting.rules import labels
from paiwu.reporting.rules.cells import Ask, Row, Value, joined, quantity, text
from paiwu.reporting.rules.dossier import Dossier, days_of
from paiwu.reporting.rules.readings import CONCENTRATIONS
from paiwu.reporting.rules.sources.plant import place, setting, yes_or_no
from paiwu.reporting.rules.sources.terms import source_of
from paiwu.reporting.rules.writing import key_of
from paiwu.rulebooks.layout import Form
from paiwu.rulebooks.model import MEDIUM_KEYS

Stated = dict[str, dict[str, str]]  # for each subject, what the permit says of each item
_PERSONAL = ("contact", "phone")
_STANDARD = re.compile(r"(?:GB|DB)[\d/T ]*\d+(?:\.\d+)?(?:-\d+)?")


def changes(dossier: Dossier, form: Form) -> Iterator[Row]:
    # From the day before, so that a change on the period's first day is one.
    days = Period(dossier.period.start - DAY, dossier.period.end)
    permits = [permit for held, permit in dossier.in_force if held.overlap(days)]
    permits = list({p.revision: p for p in permits or [dossier.permit]}.values())
    for section in form.sections.values():
        stated = [_stated(dossier, permit, section.each, form) for permit in permits]
        for subject in dict.fromkeys(subject for one in stated for subject in one):
            for item, (title, *_) in section.rows.items():
                history = [one.get(subject, {}).get(item, "") for one in stated]
                row: dict[str, Value] = {"group": section.group, "section": section.title}
                row |= {"subject": subject or None, "item": title}
                if any(history):
                    yield {**row, **_standing(history, permits, form, item in _PERSONAL)}
                else:
                    key = key_of("changed", section.each, subject.partition(" ")[0], item)
                    yield row | {"changed": Ask(key, joined([subject, title], " "))}


def _standing(history: list[str], permits: list[Permit], form: Form, personal: bool) -> Row:
    steps = [
        f"由“{before or '无'}”变为“{after or '无'}”（{_decision(permit)}）"
        for (before, after), permit in zip(pairwise(history), permits[1:], strict=True)
        if before != after
    ]
    if steps:
        return {
            "changed": text("变化", "strong"),
            "remark": text("；".join(steps), personal=personal),
        }
    remark = "" if form.options.get("remark") == "reasons" else history[-1]
    same = form.options.get("same", "未变化")
    return {"changed": same, "remark": text(remark, personal=personal and bool(remark))}


def _decision(permit: Permit) -> str:
    decision = (
        f"第 {permit.revision} 版，自 {permit.effective_day} 起{labels.ACTIONS[permit.action]}"
    )
    return joined([decision, permit.reason], "：")


def _stated(dossier: Dossier, permit: Permit, each: str, form: Form) -> Stated:
    if each == "plant":
        return {"": _of_plant(dossier, permit)}
    if each == "outlet":
        return _of_monitoring(dossier, permit)
    if each in labels.MEDIA:
        return _of_treatments(dossier, permit, each)
    materials = (
        (unit.code, material)
        for unit in permit.plant.units
        for material in unit.materials
        if material.kind == labels.MATERIAL_KINDS[each]
    )
    return {f"{code}/{m.title}": _of_material(m, form) for code, m in materials}


def _of_plant(dossier: Dossier, permit: Permit) -> dict[str, str]:
    plant, terms = permit.plant, permit.terms
    media = {outlet.code: MEDIUM_KEYS.get(outlet.medium) for outlet in terms.outlets}
    forms = (
        "无组织" if outlet.code == "boundary" else "有组织"
        for outlet in terms.outlets
        if media[outlet.code] == "air"
    )
    standards = {
        f"{medium}_standards": joined(
            found[0] if (found := _STANDARD.search(source_of(limit))) else source_of(limit)
            for limit in terms.limits
            if media.get(limit.outlet) == medium and limit.kind in CONCENTRATIONS
            if _held(dossier, limit)
        )
        for medium in ("air", "water")
    }
    wet = any(medium == "water" for medium in media.values())
    dry = dict.fromkeys(() if wet else ("discharges", "patterns", "water_standards"), "不涉及")
    return (
        standards
        | _of_drains(dossier, plant.outlets)
        | dry
        | {
            "holder": permit.enterprise_title,
            "registered_address": permit.registered_address,
            "postcode": plant.postcode,
            "address": plant.address,
            "industry": joined(terms.industry_codes),
            "longitude": plant.location.longitude,
            "latitude": plant.location.latitude,
            "credit_code": last_id(permit.enterprise),
            "organisation_code": last_id(permit.enterprise)[8:17],  # GB 32100 4.2.4
            "contact": plant.technical_contact.person,
            "phone": plant.technical_contact.phone,
            "key_region": yes_or_no(plant.key_region),
            "controlled": dossier.titles(plant.controlled_pollutants) or "否",
            "media": joined(labels.MEDIA[medium] for medium in media.values() if medium),
            "pollutants": dossier.titles(
                [p for outlet in terms.outlets for p in outlet.pollutants]
            ),
            "air_forms": joined(forms),
            "capacity": joined(
                (f"{u.code} {quantity(u.capacity)}" for u in plant.units if u.capacity.value), "；"
            ),
        }
    )


def _held(dossier: Dossier, dated: Limit | Monitoring) -> bool:
    """Not a term that belongs to another part of the permit's life."""
    return not dated.first_day or days_of(dated).overlap(dossier.period) is not None


def _of_drains(dossier: Dossier, outlets: Iterable[Outlet]) -> dict[str, str]:
    words = dossier.library.vocabulary
    drains = [outlet for outlet in outlets if "discharge" in outlet.parameters]
    routes = (setting(o.parameters["discharge"], words.parameters["discharge"]) for o in drains)
    return {
        "discharges": joined(routes, "；"),
        "patterns": joined((words.patterns.title(outlet.pattern) for outlet in drains), "；"),
    }


def _of_treatments(dossier: Dossier, permit: Permit, medium: str) -> Stated:
    outlets = {outlet.code: outlet for outlet in permit.plant.outlets}
    pollutants = {outlet.code: outlet.pollutants for outlet in permit.terms.outlets}
    media = {code: stream.medium for stream, code, _ in dossier.treatments()}
    stated: Stated = {}
    for source in (source for unit in permit.plant.units for source in unit.sources):
        outlet = outlets.get(source.outlet, Outlet())
        for one in source.treatments:
            if media.get(one.code, MEDIUM_KEYS.get(outlet.medium, "air")) == medium:
                stated[one.code] = _of_drains(dossier, [outlet]) | {
                    "pollutants": dossier.titles(
                        source.pollutants or pollutants.get(outlet.code, [])
                    ),
                    "technology": one.title
                    or dossier.library.vocabulary.technologies.title(one.technology),
                    "air_forms": "有组织" if outlet.code else "无组织",
                    "location": joined([outlet.code, place(outlet.location)], " ") or "没有排放口",
                }
    return stated


def _of_monitoring(dossier: Dossier, permit: Permit) -> Stated:
    often = dossier.library.vocabulary.frequencies.title
    stated: Stated = {}
    for outlet in (outlet for outlet in permit.terms.outlets if outlet.monitoring):
        groups: dict[str, list[str]] = {}
        duties = [duty for duty in outlet.monitoring if _held(dossier, duty)]
        for duty in duties:
            groups.setdefault(duty.frequency, []).append(duty.pollutant)
        automatic = dossier.titles(groups.pop("automatic", []))
        manual = (f"{dossier.titles(names)} {often(key)}" for key, names in groups.items())
        items = {
            "pollutants": dossier.titles([duty.pollutant for duty in duties]),
            "monitors": joined([f"自动（{automatic}）" * bool(automatic), "手工" * bool(groups)]),
            "frequencies": joined(manual, "；") or "不涉及",
        }
        if not automatic:
            items |= dict.fromkeys(("networked", "instrument", "position", "maintained"), "不涉及")
        stated[dossier.outlet_label(outlet.code)] = items
    return stated


def _of_material(material: Material, form: Form) -> dict[str, str]:
    contents = {
        item: joined(
            f"{name} {quantity(material.composition[name])}"
            for name in sorted(material.composition)
            if any(word in name for word in words)
        )
        for item, words in form.ledger.items()
    }
    return contents | {"annual_use": quantity(material.annual_use)}
