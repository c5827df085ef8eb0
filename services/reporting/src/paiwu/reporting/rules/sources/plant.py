"""The plant as its permit describes it."""

from collections.abc import Iterator, Mapping

from paiwu.api.limits.v1.plant_pb2 import Location, Outlet, Parameter
from paiwu.common.names import last_id
from paiwu.reporting.rules import labels
from paiwu.reporting.rules.cells import Row, Value, joined, quantity, text
from paiwu.reporting.rules.dossier import Dossier
from paiwu.rulebooks import vocabulary
from paiwu.rulebooks.layout import Form


def particulars(dossier: Dossier, _form: Form) -> Iterator[Row]:
    permit, plant = dossier.permit, dossier.permit.plant
    items: dict[str, Value] = {
        "单位名称": permit.enterprise_title,
        "统一社会信用代码": last_id(permit.enterprise),
        "注册地址": permit.registered_address,
        "生产经营场所": plant.title,
        "生产经营场所地址": plant.address,
        "邮政编码": plant.postcode,
        "行政区划代码": plant.region_code,
        "中心经度、纬度": place(plant.location),
        "行业类别": joined(permit.terms.industry_codes),
        "管理类别": labels.MANAGEMENT.get(plant.management, ""),
        "适用的技术规范": joined(permit.terms.specifications),
        "投产日期": plant.commissioning_date,
        "环境影响评价批复": joined([plant.eia_reference, plant.eia_approval_date], "，"),
        "是否位于重点区域": yes_or_no(plant.key_region),
        "执行大气污染物特别排放限值": yes_or_no(plant.special_air_limits),
        "执行水污染物特别排放限值": yes_or_no(plant.special_water_limits),
        "另行实行总量控制的水污染物": dossier.titles(plant.controlled_pollutants),
        "技术负责人": text(plant.technical_contact.person or "—", personal=True),
        "联系电话": text(plant.technical_contact.phone or "—", personal=True),
    }
    return ({"item": item, "value": value or None} for item, value in items.items())


def units(dossier: Dossier, _form: Form) -> Iterator[Row]:
    for unit in dossier.site.units:
        made = (joined([p.title, quantity(p.capacity)], " ") for p in unit.message.products)
        yield {
            "code": unit.code,
            "title": unit.message.title,
            "kind": unit.kind.title,
            "capacity": quantity(unit.message.capacity),
            "products": joined(made, "；"),
            "parameters": _described(unit.message.parameters, unit.facts.parameters),
        }


def facilities(dossier: Dossier, _form: Form) -> Iterator[Row]:
    for unit in dossier.permit.plant.units:
        for one in unit.facilities:
            row = {"unit": unit.code, "code": one.code, "title": one.title, "process": one.process}
            yield row | {"parameters": _described(one.parameters, {})}


def materials(dossier: Dossier, _form: Form) -> Iterator[Row]:
    for unit in dossier.permit.plant.units:
        for material in unit.materials:
            yield {
                "unit": unit.code,
                "kind": labels.MATERIALS.get(material.kind),
                "title": material.title,
                "use": quantity(material.annual_use),
                "composition": _described(material.composition, {}),
            }


def sources(dossier: Dossier, _form: Form) -> Iterator[Row]:
    treatments = list(dossier.treatments())
    for stream in dossier.site.streams:
        own = (f"{code} {title}" for source, code, title in treatments if source is stream)
        yield {
            "unit": stream.unit.code,
            "title": stream.title.removeprefix(stream.unit.code).strip(),
            "outlet": stream.message.outlet or ("无组织" if stream.medium == "air" else "不外排"),
            "parameters": _described(stream.message.parameters, stream.facts.parameters),
            "treatments": joined(own, "；"),
        }


def outlets(dossier: Dossier, form: Form) -> Iterator[Row]:
    declared = {outlet.code: outlet for outlet in dossier.permit.plant.outlets}
    known = dossier.library.parameters(dossier.site.specification)
    for code, terms in dossier.outlets.items():
        if dossier.medium(code) != form.options["medium"] or dossier.is_boundary(code):
            continue
        outlet = declared.get(code, Outlet())
        pattern = dossier.library.vocabulary.patterns.title(outlet.pattern)
        yield {
            "code": code,
            "title": terms.title,
            "type": labels.OUTLET_TYPES[terms.type],
            "location": place(outlet.location),
            "parameters": joined([_described(outlet.parameters, known), pattern], "；"),
            "receiver": joined([outlet.receiver.title, outlet.receiver.objective], "，"),
            "pollutants": dossier.titles(terms.pollutants),
        }


def stores(dossier: Dossier, _form: Form) -> Iterator[Row]:
    for store in dossier.permit.plant.stores:
        wells = {"对照井": store.background_wells, "监测井": store.monitoring_wells}
        yield {
            "code": store.code,
            "title": store.title,
            "waste": dossier.title(store.waste),
            "capacity": quantity(store.capacity),
            "protection": store.protection,
            "wells": joined((f"{k} {joined(codes)}" for k, codes in wells.items() if codes), "；"),
        }


def _described(given: Mapping[str, Parameter], known: Mapping[str, vocabulary.Parameter]) -> str:
    parts = (
        f"{known[key].title if key in known else key}：{setting(given[key], known.get(key))}"
        for key in sorted(given)
    )
    return joined(parts, "；")


def setting(given: Parameter, known: vocabulary.Parameter | None) -> str:
    if known and given.value in known.choices:
        return known.choices[given.value][0]
    return yes_or_no(given.value == "true") if known and known.flag else quantity(given)


def place(location: Location) -> str:
    return f"{location.longitude}°E，{location.latitude}°N" if location.longitude else ""


def yes_or_no(flag: bool) -> str:
    return "是" if flag else "否"
