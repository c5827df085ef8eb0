"""Rows for one point, time and pollutant that call their samples by unlike names.

QC001 beside FS001, or an unknown word beside 处理后, may be a blank or an inlet.
"""

import re

import numpy as np

from paiwu.common.errors import quoted
from paiwu.intake.cells.text import folded
from paiwu.intake.layout import facts
from paiwu.intake.layout.codes import paired
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.layout.labels import examined, is_of_a_sample, statement_in
from paiwu.intake.layout.roles import Role
from paiwu.intake.layout.sections import Section
from paiwu.intake.model import Integers, Mask
from paiwu.intake.receipt import listed

# What tells the repeats of one sample apart: W01, W02; FS1-a, FS1-b; 第一次, 第二次.
_NUMBERING = re.compile(r"(?<=[\d-])[a-z](?![a-z])|[\d一二三四五六七八九十\W_]")
_TOLD_OTHERWISE = {facts.INLET, facts.CONTROL, facts.DUPLICATE}
_KEYS = (Role.POINT, Role.POINT_NAME, Role.POLLUTANT, Role.CODE, Role.SAMPLER, Role.TIME)


def tell_unlike_samples(section: Section, interpreter: Interpreter) -> None:
    columns = [column for column in section.having(Role.UNKNOWN) if is_of_a_sample(column)]
    # Beside a point's code, its name may say where the sample was drawn.
    columns += section.having(Role.POINT_NAME) if section.having(Role.POINT) else []
    for column in () if interpreter.ledger else columns:
        if (unlike := _unlike(section, column, _shapes(section, column, interpreter))).any():
            texts, codes = section.distinct(column)
            names = listed([texts[code] for code in np.unique(codes[unlike]).tolist()])
            description = (
                f"同一点位、同一时间的结果，{quoted(column.text)}列分别写作{names}，都按排放数据读取；"
                "其中有进口、空白或质控样的，请删去或写明"
            )
            section.receipt.warn("SAMPLES_UNLIKE", description, section.numbers[unlike])


def _shapes(section: Section, column: Heading, interpreter: Interpreter) -> Integers:
    """A number for each row's name without its numbering; 0 where there is nothing to compare."""
    texts, codes = section.distinct(column)
    numbers, shapes = {"": 0}, np.zeros(len(texts), np.int64)
    for code, text in enumerate(texts[: examined(texts)]):
        said = {fact.value for fact in statement_in(text, column, interpreter).facts}
        if not (said & _TOLD_OTHERWISE or facts.is_an_inlet(folded(text))):
            shapes[code] = numbers.setdefault(_NUMBERING.sub("", folded(text)), len(numbers))
    return shapes.take(codes)


def _unlike(section: Section, column: Heading, shapes: Integers) -> Mask:
    """The rows of groups with several shapes. Each key parts the groups further, the time last."""
    groups = np.zeros(len(shapes), np.int64)
    keys = (key for role in _KEYS for key in section.having(role) if key is not column)
    while (unlike := _in_mixed_groups(groups, shapes)).any() and (key := next(keys, None)):
        texts, codes = section.distinct_filled(key)
        groups = paired(groups, codes, len(texts))[1]
    return unlike


def _in_mixed_groups(groups: Integers, shapes: Integers) -> Mask:
    if (most := int(shapes.max(initial=0))) < 2:
        return np.zeros(len(shapes), np.bool_)
    pairs, _ = paired(groups, shapes, most + 1)
    counts = np.bincount([group for group, shape in pairs if shape], minlength=groups.max() + 1)
    return np.asarray((counts.take(groups) > 1) & (shapes > 0))
