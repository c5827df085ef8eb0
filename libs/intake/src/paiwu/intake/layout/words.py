"""Take a heading apart: "SO2折算浓度(mg/m3)" is a name, two qualifiers and a unit."""

import re
from functools import lru_cache

from paiwu.intake.cells.text import lowered
from paiwu.intake.layout.facts import REFERENCE_BASIS

_AMOUNT = r"(?:[mμunk]?g(?:-?teq)?|n?m\^?3|标?立方米|毫克|微克|千克|公斤|吨|升|米|[tlm]|个|mpn|cfu)"
_PER = r"(?:n?m\^?3|标?立方米|min|小时|[ldhsat]|[升天日秒时年月])"
_TEN_THOUSAND = r"(?:万|[×x*]?10\^?4)?"
_RATIO = rf"{_TEN_THOUSAND}{_AMOUNT}/{_PER}|[mk]j/(?:kg|n?m3)"
_BULK = r"n?m\^?3|标?立方米|[kmμu]g|[千毫微]克|公斤|吨|头|只|t"
_SIMPLE = rf"{_TEN_THOUSAND}(?:{_BULK})|%|°c|[kmh]?pa|pp[mb]|无量纲|h|倍"
_UNIT = re.compile(rf"{_RATIO}|{_SIMPLE}|小时|级|度|k|千根|百头|min|分钟|天")
_BRACKETED = re.compile(r"[(\[【]([^()\[\]【】]*)[)\]】]")
_TRAILING_UNIT = re.compile(rf"(?:(?<![a-z])(?:{_SIMPLE})|{_RATIO})$")
_UNDERSCORED_UNIT = re.compile(r"_([mu]g|n?m3|kg|[tlm])_?(?:per_)?(n?m3|[ldhs])$")
_NEGATIVE_POWER = re.compile(r"[·. ]\s*(?:(n?m)\^?[-−](3)|([ldhs])\^?[-−]1)")  # mg·m⁻³
# A superscript is lost in plain text, so 103 is 10³.
_SCALE = r"[×x*]?\s?(?:10\^?(?P<power>-?[1-9])|1(?P<zeros>0{2,6}))(?![\d.])|(?P<word>[百千万亿])"
_SCALE_BEFORE_A_UNIT = re.compile(
    rf"(?:(?<=[(\[【 :/])|^)(?:{_SCALE})\s?(?=[)\]】]|$|{_RATIO}|(?:{_BULK}|标?立?方)(?![a-z]))"
)
_SCALE_WORDS = {"百": 2, "千": 3, "万": 4, "亿": 8}
_RESPELLINGS = [
    (re.compile("−"), "-"),
    (re.compile(r"(?<=[克升米吨g])每"), "/"),
    (re.compile(r"(?<![a-z])([mμun]g)[_-]?(l|n?m3)(?![a-z\d])"), r"\1/\2"),  # in a file's name
    (re.compile(r"ppmv?d?\b|[μu]mol/mol|[μu]l/l"), "ppm"),
    (re.compile(r"(?<=[(:/])[×x*]?(?:10\^?-6|1e-0?6)(?: ?v/v| ?mol/mol)?(?=\)|$)"), "ppm"),
    (re.compile(r"vol\.?\s?%|%\s?(?:vol|v/v)"), "%"),
    (re.compile(r"摄氏度|deg\.?\s?c\b"), "°c"),
    (re.compile(r"(?<=m3)\s*(?=(?:干基|标干|标态|dry)\))"), ","),
    (re.compile(r"(?<=\()(?:限值:?)?[≤<][\d.]+ ?(?=[mμun]g/)"), ""),  # COD(≤50mg/L)
    (re.compile(r"\sas\s(?:no2|n|p)\b"), ""),
    (re.compile(r"(?<=[万千(])方(?=[)/]|$)"), "m3"),
]
_PUNCTUATION = re.compile(r"[\s_()\[\]【】:*,/-]")
_CORRECTED_AT_LENGTH = re.compile(
    rf"(?:折算?[到至为]?)?{REFERENCE_BASIS}(?=下?的?(?:排放)?浓度|折算)下?的?"
    r"|氧?(?:校正|换算)(?=浓度|值)|(?<!\()(?:@| at )? ?(?<![a-z\d])\d\d?(?:\.\d)? ?% ?o2"
)

# In a sentence, 吨 or h is a unit only where one is expected: "单位：吨", "(h)", "以万吨计".
_ANY_RATIO = (
    rf"(?:{_RATIO}|(?:[mμunp]?(?:g|mol)|[毫微纳]克|mpn|cfu|个)/\d*[a-z]{{1,3}}\d?)(?![a-z])"
)
UNIT_IN_PROSE = re.compile(
    rf"(?:[×x*]?10\^?-?\d ?|千(?=m3|立方))?(?<![a-z])(?:{_ANY_RATIO}|pp[mb](?![a-z]))|无量纲"
    rf"|(?:(?<=[:为以、])|^)(?:千?(?:{_SIMPLE})|(?<=:)(?:小时|分钟|天)|千根|百头)(?=$|[\s、计])"
)
QUANTITY = re.compile(rf"(?<![a-z])[<≤]?\d+(?:\.\d+)? ?(?:{_ANY_RATIO}|{_SIMPLE})")
UNIT_THEN_BRACKET = re.compile(rf"({_ANY_RATIO}|ppm) ?\(([^()]*)\)(?!:|{_ANY_RATIO})")

CORRECTED = {"折算", "折算后", "折标", "折氧", "基准", "corrected", "converted", "zs"}
MEASURED = {"实测", "原始", "折算前", "measured"}
OUTLET = {"出口", "出水", "外排", "处理后", "净烟气", "outlet", "effluent"}
DRY = {"标干", "干", "干基", "dry"}
OF_THE_PERIOD = {"本月", "当月", "月", "月度", "本期", "当期", "当日", "本日"}
DAILY = {"日", "日均", "日平均", "daily"}
VALIDITY = {"是否有效", "isvalid", "valid"}
STATUS = VALIDITY | {
    "标记", "状态", "标识", "标志", "自动标记", "人工标记", "手工标记", "设备标记", "维护标记",
    "flag", "status", "state",
}  # fmt: skip
LIMIT = {"限值", "标准限值", "标准值", "排放标准", "许可", "上限", "下限", "limit"}
DETECTION_LIMIT = {"检出限"}
ACTUAL = {"工况", "湿", "湿基", "actual"}
CUMULATIVE = {"累计", "累积", "本年累计", "年累计", "表底", "读数"}
LOWEST, HIGHEST = {"最小", "最低", "min", "minimum"}, {"最大", "最高", "max", "maximum"}
EXTREME = LOWEST | HIGHEST
DERIVED = EXTREME | {"排放量", "排放速率", "速率", "排量", "cou", "超标倍数"}
MEAN = {"均值", "平均", "average", "avg", "mean"}
_NEUTRAL = MEAN | MEASURED | OUTLET | DRY | OF_THE_PERIOD | {
    "上报", "在线", "测定", "测量", "低浓度", "标准状态", "类", "污染物", "实际",
    "stack", "emission", "matter", "浓度", "时均", "小时", "分钟", "值", "排放", "标态", "标况",
    "瞬时", "实时", "监测", "检测", "结果", "数据", "含量", "烟气", "废气", "废水", "污水", "有效",
    "质量", "concentration", "conc", "hourly", "value", "rtd", "rate", "gas", "flue", "water",
    "std", "standard", "content",
}  # fmt: skip
_QUALIFIERS = sorted(
    CORRECTED | DAILY | STATUS | LIMIT | DETECTION_LIMIT | ACTUAL | CUMULATIVE | DERIVED | _NEUTRAL
)
_MOST_QUALIFIERS = 5
# The national platform's codes: DA001, DW001, YS001.
OUTLET_CODE = re.compile(r"(?<![a-z0-9])(?:da|dw|ys|fl)\d{3}(?![a-z0-9])", re.IGNORECASE)


def respelt(text: str) -> str:
    """With each unit in its usual spelling. `text` is lowered."""
    text = _NEGATIVE_POWER.sub(r"/\1\2\3", text)
    for spelling, usual in _RESPELLINGS:
        text = spelling.sub(usual, text)
    return text


@lru_cache(maxsize=1024)
def split_power(text: str) -> tuple[str, int]:
    """ "流量(万) m³/h" as "流量() m3/h" and 4. A unit's own 万, as in 万t, stays in it."""
    spelt = respelt(lowered(text))
    found = _SCALE_BEFORE_A_UNIT.search(spelt)
    if not found or _UNIT.match(spelt, found.start()) or found[0] == spelt:
        return text, 0
    power = found["power"] or len(found["zeros"] or "") or _SCALE_WORDS[found["word"]]
    return spelt[: found.start()] + spelt[found.end() :], int(power)


@lru_cache(maxsize=1024)
def split_unit(heading: str) -> tuple[str, str]:
    """The heading in lower case without its unit, and the unit."""
    text = respelt(_UNDERSCORED_UNIT.sub(r"(\1/\2)", lowered(heading)))
    text = _CORRECTED_AT_LENGTH.sub("折算", text)
    text = re.sub(
        r"(?<![\d.])(1|24) ?(?:小时|h)(?=平?均)", lambda n: "小时" if n[1] == "1" else "日", text
    )
    for found in reversed(list(_BRACKETED.finditer(text))):
        parts = "".join(found[1].split()).removeprefix("单位:").split(",")
        # 苯并[k]荧蒽
        is_inside_a_name = re.match(r"\[[a-z,]+\][\u4e00-\u9fff]", text[found.start() :])
        if not is_inside_a_name and (unit := next(filter(_UNIT.fullmatch, parts), "")):
            rest = "".join(f"({part})" for part in parts if part != unit)
            # A row of units under the header may say it again.
            return text[: found.start()] + rest + text[found.end() :].removesuffix(unit), unit
    text = re.sub(r"\s*/\s*", "/", text)
    if trailing := _TRAILING_UNIT.search(text):
        return text[: trailing.start()], trailing[0]
    return text, ""


def split_remarks(name: str) -> tuple[str, tuple[str, ...]]:
    """What stands outside a name's brackets, and what stands inside them."""
    inside = ",".join(filter(None, _BRACKETED.findall(name)))
    return _BRACKETED.sub("", name), (inside,) if inside else ()


def bare(name: str) -> str:
    return _PUNCTUATION.sub("", name)


@lru_cache(maxsize=1024)
def stems(name: str) -> tuple[tuple[str, frozenset[str]], ...]:
    """The name, then ever shorter forms of it, each with the qualifiers taken off its ends."""
    level = {name: frozenset[str]()}
    found: list[tuple[str, frozenset[str]]] = []
    for _ in range(_MOST_QUALIFIERS + 1):
        found += level.items()
        level = {
            shorter: taken | {word}
            for stem, taken in level.items()
            for word in _QUALIFIERS
            if word in stem
            for shorter in (stem.removesuffix(word), stem.removeprefix(word))
            if shorter != stem
        }
    return tuple(found)
