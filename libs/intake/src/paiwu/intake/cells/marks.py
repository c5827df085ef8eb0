"""The letters and words that give a reading's state."""

import re
from functools import lru_cache

from paiwu.api.accounting.v1 import records_pb2
from paiwu.intake.cells.text import folded, says_nothing

MISSING = records_pb2.READING_STATE_UNSPECIFIED
VALID = records_pb2.READING_STATE_VALID
BELOW_DETECTION = records_pb2.READING_STATE_BELOW_DETECTION
STOPPED = records_pb2.READING_STATE_STOPPED
FAULT = records_pb2.READING_STATE_FAULT
MAINTENANCE = records_pb2.READING_STATE_MAINTENANCE
CALIBRATION = records_pb2.READING_STATE_CALIBRATION
INVALID = records_pb2.READING_STATE_INVALID

MAPPED_STATES = {
    "valid": VALID, "stopped": STOPPED, "fault": FAULT, "maintenance": MAINTENANCE,
    "calibration": CALIBRATION, "invalid": INVALID,
}  # fmt: skip
ANSWERS = dict.fromkeys(("1", "是", "y", "yes", "true", "√", "✓"), True)
ANSWERS |= dict.fromkeys(("0", "否", "n", "no", "false", "×"), False)
# Headings that ask, with the states for yes and for no. Whose fault 是否故障 means is not known.
_QUESTIONS = {
    "(?:数据)?是否(?:有效|正常)|有效(?:与否)?|is_?valid|valid": (VALID, INVALID),
    "(?:是否)?(?:停产|停运|停排)(?:标[记识志])?|(?:is_?)?stopped": (STOPPED, VALID),
    "是否(?:生产|运行|开机|排放|排水)": (VALID, STOPPED),
    "是否(?:校准|标定|校验)": (CALIBRATION, VALID),
    "是否维护": (MAINTENANCE, VALID),
    "是否(?:无效|异常)": (INVALID, VALID),
}

# HJ 212 table 8. In reports F is the source's shutdown, and the unlisted O is over the limit.
# Stack monitors add Md for no data, and St and Sd for a furnace that is starting or stopping.
_LETTERS = {
    "n": VALID, "o": VALID, "f": STOPPED, "d": FAULT, "m": MAINTENANCE, "c": CALIBRATION,
    "t": INVALID, "b": INVALID, "s": INVALID, "md": INVALID, "st": VALID, "sd": VALID,
}  # fmt: skip
# The first that is found in the text decides.
_WORDS = [
    (FAULT, "(仪器|仪表|分析仪|监测设备|监控设备|cems)停"),
    (STOPPED, "停运|停产|停炉$|停机|停排|停工|未生产|^(停止|未运行)$|^stop|shutdown"),
    (CALIBRATION, "校准|校验|标定|核查|质控|calibrat"),
    (MAINTENANCE, "维护|维修|检修|保养|调试|maint"),
    (FAULT, "故障|fault|fail"),
    (VALID, "无异常"),
    (INVALID, "无效|异常|中断|缺失|无数据|离线|失控|量程|超测|[非不]正常|手工|人工"),
    (INVALID, "invalid|missing|offline|outofcontrol|overrange"),
    (VALID, "正常|有效|超标|达标|启炉|烘炉|降温|^(valid|normal|ok|good|running|运行中?|生产中?)$"),
]
_LONGEST_MARK = len("cems维护")
_NOT_NOW = re.compile("恢复|计划|[前后完已将]|未(?!生产)")
_LETTER_AND_WORDS = re.compile(r"([a-z]{1,2})[-(:]?[\u4e00-\u9fff]+\)?")


def state_of(text: str) -> int | None:
    """The state that a mark gives: MISSING for no mark, None for one that is not known."""
    if says_nothing(text):
        return MISSING
    if (mark := folded(text)) in _LETTERS:
        return _LETTERS[mark]
    worded = (state for state, words in _WORDS if re.search(words, mark))
    explained = _LETTER_AND_WORDS.fullmatch(mark)
    return next(worded, _LETTERS.get(explained[1]) if explained else None)


@lru_cache(maxsize=1024)
def asked_by(heading: str) -> tuple[int, int] | None:
    """The states for yes and for no, under a heading such as 是否停产."""
    return next((own for words, own in _QUESTIONS.items() if re.fullmatch(words, heading)), None)


def answered(heading: str, text: str) -> int | None:
    """The state that a yes or a no stands for under such a heading."""
    if heading.endswith("有效性") and folded(text) not in _LETTERS:  # N is then 正常, and no "no".
        heading = "是否有效"
    if (asked := asked_by(heading)) and (answer := folded(text)) in ANSWERS:
        return asked[not ANSWERS[answer]]
    return None


def is_a_standstill(text: str) -> bool:
    """Of a plant's operating states, only this one cancels a value: 停炉 and 故障 still emit."""
    return state_of(text) == STOPPED and "停炉" not in text


def is_only_a_mark(text: str) -> bool:
    """校准 is; 校准后恢复正常 is a sentence."""
    is_short = len(mark := folded(text)) <= _LONGEST_MARK or (text.isascii() and text.isalpha())
    return is_short and not _NOT_NOW.search(mark)
