"""Which font a PDF gets. The package's font file, copied elsewhere, plays the other ones."""

import sys
from pathlib import Path

import manimgx_fonts_cjk
import pytest

from paiwu.common.errors import RefusedError
from paiwu.reporting.formats import fonts, pdf
from paiwu.reporting.rules.document import Document

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="fontconfig lists Linux's fonts")
PACKAGE = Path(manimgx_fonts_cjk.__file__).parent
DOCUMENT = Document("报告", "2025", "虚构公司", (), ())


@pytest.fixture(autouse=True)
def system(tmp_path, monkeypatch):
    """The system's only font folder, empty."""
    folder, configuration = tmp_path / "system", tmp_path / "fonts.conf"
    folder.mkdir()
    configuration.write_text(f"<fontconfig><dir>{folder}</dir></fontconfig>")
    monkeypatch.setenv("FONTCONFIG_FILE", str(configuration))
    fonts.load.cache_clear()
    yield folder
    fonts.load.cache_clear()


def install_font(folder):
    (file,) = PACKAGE.glob("*.ttc")
    (folder / file.name).write_bytes(file.read_bytes())


def folders_used(font_folder=None):
    return {Path(font.path).parent for font in fonts.load(font_folder).fonts() if font.path}


def test_the_package_serves_where_the_system_has_no_font():
    assert folders_used() == {PACKAGE}


def test_the_systems_font_comes_before_the_packages(system):
    install_font(system)
    assert folders_used() == {system}


def test_a_folder_that_is_set_comes_before_both(system, tmp_path):
    chosen = tmp_path / "chosen"
    chosen.mkdir()
    install_font(chosen)
    install_font(system)
    assert folders_used(chosen) == {chosen}


def test_a_folder_without_the_font_is_refused_though_the_package_has_it(tmp_path):
    with pytest.raises(RefusedError, match="PAIWU_FONT_FOLDER 所指的目录中没有") as refusal:
        pdf.render(DOCUMENT, tmp_path)
    assert refusal.value.reason == "FONT_MISSING"


def test_with_no_font_a_pdf_is_refused_until_one_is_installed(system, monkeypatch):
    monkeypatch.setitem(sys.modules, "manimgx_fonts_cjk", None)
    with pytest.raises(RefusedError, match="请安装 fonts-noto-cjk") as refusal:
        pdf.render(DOCUMENT, None)
    assert refusal.value.reason == "FONT_MISSING"
    install_font(system)
    assert b"NotoSansCJK" in pdf.render(DOCUMENT, None)
