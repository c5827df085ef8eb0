"""What a device's registration may say, and what it means for reading the device's frames."""

import re

from paiwu.api.accounting.v1 import device_service_pb2 as api
from paiwu.api.accounting.v1.files_pb2 import ColumnMapping
from paiwu.common.errors import BadValueError, Problems, quoted
from paiwu.common.texts import check_line
from paiwu.intake.hj212.encryption import parse_key
from paiwu.intake.hj212.profile import (
    MINUTE_INTERVALS,
    USUAL_MINUTES,
    Profile,
    by_code,
    mapped_factor,
)
from paiwu.intake.standard_units import units_of
from paiwu.rulebooks.vocabulary import Vocabulary

MAX_FIELD_CHARACTERS = 64
MAX_FACTORS = 200
_F_IS_STOP = {
    api.STOP_FLAG_UNSPECIFIED: None,
    api.STOP_FLAG_SOURCE: True,
    api.STOP_FLAG_INSTRUMENT: False,
}


def is_field(text: str) -> bool:
    """Whether `text` can be an MN or a password."""
    return 0 < len(text) <= MAX_FIELD_CHARACTERS and text.isprintable()


def check_field(text: str, field: str, problems: Problems) -> None:
    """The message never repeats the text, which may be a password."""
    if not text:
        problems.add("REQUIRED", field, "必须填写")
    elif not is_field(text) or ";" in text or text != text.strip():
        description = f"最长 {MAX_FIELD_CHARACTERS} 个字符，不能含有分号、控制字符或首尾的空格"
        problems.add("BAD_TEXT", field, description)


def check_key(text: str, problems: Problems) -> None:
    if text:
        with problems.at("device.sm4_key"):
            parse_key(text)


def check_settings(
    device: api.Device, medium: str, vocabulary: Vocabulary, problems: Problems
) -> None:
    if device.interval_minutes not in (0, *MINUTE_INTERVALS):
        allowed = "、".join(map(str, MINUTE_INTERVALS))
        problems.add("OUT_OF_RANGE", "device.interval_minutes", f"应为 {allowed} 之一")
    if device.stop_flag not in _F_IS_STOP:
        problems.add("OUT_OF_RANGE", "device.stop_flag", "不是可用的取值")
    if len(device.factors) > MAX_FACTORS:
        problems.add("TOO_MANY", "device.factors", f"最多 {MAX_FACTORS} 个因子")
        return
    codes = [factor.code.lower() for factor in device.factors]
    for index, factor in enumerate(device.factors):
        with problems.at(f"device.factors[{index}]"):
            if codes[index] in codes[:index]:
                raise BadValueError("DUPLICATE", f"因子编码{quoted(factor.code)}重复")
            _check_factor(factor, medium, vocabulary)


def _check_factor(given: api.DeviceFactor, medium: str, vocabulary: Vocabulary) -> None:
    if not re.fullmatch(r"\w{1,32}", given.code):
        raise BadValueError("BAD_TEXT", f"{quoted(given.code)}不是因子编码，应形如 w00000 或 B02")
    if max(len(given.parameter), len(given.unit)) > MAX_FIELD_CHARACTERS:
        raise BadValueError("TOO_LONG", f"监测因子和单位最长 {MAX_FIELD_CHARACTERS} 个字符")
    check_line(given.parameter)
    check_line(given.unit)
    if given.ignore:
        return
    factor = mapped_factor(_mapping(given), medium, vocabulary)
    is_pollutant = factor.parameter in vocabulary.pollutants
    if factor.medium != medium or (
        is_pollutant and medium not in units_of(vocabulary, factor.parameter)
    ):
        description = f"{quoted(given.code)}的因子或单位不属于这个排放口的介质"
        raise BadValueError("UNIT_MISMATCH", description)


def profile_of(device: api.Device, medium: str) -> Profile:
    return Profile(
        by_code(map(_mapping, device.factors)),
        medium,
        device.interval_minutes or USUAL_MINUTES,
        _F_IS_STOP[device.stop_flag],
    )


def _mapping(factor: api.DeviceFactor) -> ColumnMapping:
    return ColumnMapping(
        heading=factor.code, parameter=factor.parameter, unit=factor.unit, ignore=factor.ignore
    )
