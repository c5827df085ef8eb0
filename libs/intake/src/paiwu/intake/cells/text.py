"""One spelling for text that people type in many."""

import re
import unicodedata
from functools import cache, lru_cache

from opencc import OpenCC

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\u200b-\u200f\u2060\ufeff\u00ad]")
_FORMULA_ERROR = re.compile(r"#(?:n/a|div/0!|value!|ref!|num!|null!|name\?|spill!|calc!)|err:\d+")
# Chinese input methods offer 一, ー and ─ for a dash.
_NOTHING = re.compile(
    r"[-‐‑‒—–―−_/\\*.一ー─━~…]*|n/?a|nan|null|none|无|空|未测|未监测|未检测|缺测"
    rf"|{_FORMULA_ERROR.pattern}"
)
_LONGEST_CONVERTED = 100  # Longer prose is left to be quoted as it is.


def narrow(text: str) -> str:
    """Half-width, trimmed, and with nothing invisible in it."""
    if text.isascii() and text.isprintable():
        return text.strip()
    return _INVISIBLE.sub("", unicodedata.normalize("NFKC", text)).strip()


def simplified(text: str) -> str:
    """In simplified characters. OpenCC's rare forms are not taken: 二噁英 stays as it is."""
    if len(text) > _LONGEST_CONVERTED or _is_common(text):
        return text
    converted = _converter().convert(text.encode(errors="replace").decode())
    if len(converted) != len(text):
        return text
    return "".join(
        new if _is_common(new) and new != "?" else old
        for old, new in zip(text, converted, strict=True)
    )


def _is_common(text: str) -> bool:
    return text.isascii() or len(text.encode("gb2312", "ignore").decode("gb2312")) == len(text)


@cache
def _converter() -> OpenCC:
    return OpenCC("t2s")


@lru_cache(maxsize=4096)
def lowered(text: str) -> str:
    """For looking for words: half-width, simplified and in lower case."""
    return simplified(narrow(text).lower())


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """For comparing names: also without spaces."""
    return "".join(lowered(text).split())


@lru_cache(maxsize=4096)
def says_nothing(text: str) -> bool:
    """Empty, or a stroke or word that stands for empty."""
    return bool(_NOTHING.fullmatch(folded(text)))


def is_formula_error(text: str) -> bool:
    return bool(_FORMULA_ERROR.fullmatch(folded(text)))
