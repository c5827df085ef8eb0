"""Checks of single values that several parts of a plant share."""

import re
from decimal import Decimal

from google.protobuf.message import Message

from paiwu.api.limits.v1 import plant_pb2
from paiwu.common.errors import BadValueError, Problems, quoted
from paiwu.common.numbers import parse_decimal
from paiwu.common.periods import parse_day
from paiwu.common.texts import texts_in
from paiwu.common.units import measure
from paiwu.rulebooks.model import MEDIA, MEDIUM_KEYS, Medium
from paiwu.rulebooks.vocabulary import Glossary, Level, Parameter, Pollutant, choices

MAX_TEXT = 2000
MAX_VALUES = 100_000
MEDIUM_TITLES = {"air": "废气", "water": "废水", "solid": "固体废物"}
_LEVELS = {"unit": "生产单元", "source": "产排污环节", "outlet": "排放口"}
_YES_OR_NO = choices("选项", {"true": ("是", "yes"), "false": ("否", "no")})
_CHINA = {"longitude": (Decimal(73), Decimal(136)), "latitude": (Decimal(3), Decimal(54))}


def check_texts(message: Message, path: str, problems: Problems) -> None:
    """Issued plants come here again, so stricter checks of new text belong in the registry."""
    for count, (field, _, text) in enumerate(texts_in(message, path)):
        if count == MAX_VALUES:
            problems.add("TOO_LARGE", path, f"内容超过 {MAX_VALUES} 项的上限")
            return
        if len(text) > MAX_TEXT:
            problems.add("TOO_LONG", field[:200], f"最长 {MAX_TEXT} 个字符")
        elif re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", text):
            problems.add("BAD_TEXT", quoted(field), "不能含有控制字符")


def require(text: str, noun: str) -> None:
    if not text.strip():
        raise BadValueError("REQUIRED", f"必须填写{noun}")


def check_location(location: plant_pb2.Location, path: str, problems: Problems) -> None:
    if not (location.longitude or location.latitude):
        return
    for name, (low, high) in _CHINA.items():
        with problems.at(f"{path}.{name}"):
            if not low <= parse_decimal(getattr(location, name)) <= high:
                raise BadValueError("OUT_OF_RANGE", f"应在 {low} 至 {high} 度之间")


def pollutant_in(text: str, medium: Medium | None, pollutants: Glossary[Pollutant]) -> str:
    key = pollutants.resolve(text)
    if medium and medium not in pollutants[key].units:
        raise BadValueError(
            "WRONG_MEDIUM", f"{pollutants[key].title}不是{MEDIUM_TITLES[medium]}污染物"
        )
    return key


def settle_medium(item: plant_pb2.Cap | plant_pb2.Split, pollutants: Glossary[Pollutant]) -> None:
    """Resolve the pollutant, and fill in the medium where it has only one."""
    item.pollutant = pollutant_in(item.pollutant, MEDIUM_KEYS.get(item.medium), pollutants)
    media = list(pollutants[item.pollutant].units)
    if item.medium not in MEDIUM_KEYS:
        if len(media) > 1:
            raise BadValueError("REQUIRED", "废气和废水都有这项污染物，须填写 medium")
        item.medium = MEDIA[media[0]]


def check_parameters(
    owner: plant_pb2.ProductionUnit | plant_pb2.Source | plant_pb2.Outlet,
    level: Level,
    known: Glossary[Parameter],
    path: str,
    problems: Problems,
) -> None:
    checked: dict[str, plant_pb2.Parameter] = {}
    for name in sorted(owner.parameters):
        with problems.at(f"{path}.parameters.{name}"):
            key = known.resolve(name)
            if key in checked:
                raise BadValueError("REPEATED_FIELD", f"{known[key].title}填写了两次")
            checked[key] = _parameter(owner.parameters[name], known[key], level)
    for key, parameter in checked.items():
        for other, cases in known[key].excludes.items():
            if other in checked and parameter.value in cases.get(checked[other].value, ()):
                choice = known[key].choices[parameter.value][0]
                barred = known[other].choices[checked[other].value][0]
                complaint = f"{known[key].title}为{choice}时，{known[other].title}不能是{barred}"
                problems.add("CONTRADICTION", f"{path}.parameters.{other}", complaint)
    owner.parameters.clear()
    for key, parameter in checked.items():
        owner.parameters[key].CopyFrom(parameter)


def _parameter(given: plant_pb2.Parameter, kind: Parameter, level: Level) -> plant_pb2.Parameter:
    if kind.implied_by:
        raise BadValueError("MISPLACED", f"{kind.title}由 {kind.implied_by} 确定，请改填该参数")
    if level not in kind.of:
        places = "或".join(_LEVELS[place] for place in kind.of)
        raise BadValueError("MISPLACED", f"{kind.title}应填在{places}的 parameters 之下")
    checked = plant_pb2.Parameter(value=given.value, unit=given.unit, reference=given.reference)
    if kind.units:
        # A year's hours are commonly written without "a year".
        checked.unit += "/a" if kind.units == ("h/a",) and given.unit in ("h", "小时") else ""
        value = measure(checked, kind.units, zero=kind.zero)
        if value.unit == "h/a" and value.value > 366 * 24:
            raise BadValueError("OUT_OF_RANGE", f"一年至多 8784 h，现为 {value}")
        return checked
    checked.value, checked.unit = given.value + given.unit, ""
    if kind.day:
        parse_day(checked.value)
    else:
        options = _YES_OR_NO if kind.flag else choices(kind.title, kind.choices)
        checked.value = options.resolve(checked.value)
    return checked
