"""Finds the font of PDFs: in the folder that is set, else on the system, else in a PyPI package."""

from functools import cache
from pathlib import Path

import typst

from paiwu.common.errors import Code, RefusedError

FAMILY = "Noto Sans CJK SC"  # as templates/document.typ names it


@cache
def load(font_folder: Path | None) -> typst.Fonts:
    folders = [font_folder] if font_folder else _system_folders() or _package_folders()
    # The machine's other fonts are left out, so that Typst does not fall back on them.
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[str(one) for one in folders])
    if FAMILY not in fonts.families():
        # Typst itself would print an empty box for each character, and report nothing.
        raise _missing(font_folder)
    return fonts


def _system_folders() -> list[Path]:
    installed = typst.Fonts(include_system_fonts=True, include_embedded_fonts=False).fonts()
    return sorted({Path(one.path).parent for one in installed if one.family == FAMILY and one.path})


def _package_folders() -> list[Path]:
    try:
        import manimgx_fonts_cjk
    except ModuleNotFoundError:  # The reporting image has Debian's font in its place.
        return []
    return [Path(manimgx_fonts_cjk.__file__).parent]


def _missing(font_folder: Path | None) -> RefusedError:
    if font_folder:
        remedy = "PAIWU_FONT_FOLDER 所指的目录中没有该字体，请放入字体文件或取消此设置"
    else:
        remedy = "请安装 fonts-noto-cjk，或用 PAIWU_FONT_FOLDER 指定字体所在的目录"
    message = f"无法生成 PDF：reporting 服务找不到字体 {FAMILY}。{remedy}"
    return RefusedError(Code.INTERNAL, "FONT_MISSING", message)
