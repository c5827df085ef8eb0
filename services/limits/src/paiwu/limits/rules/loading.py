"""Whether a rulebook that an authority offers may join the others."""

from paiwu.common.documents import load_yaml
from paiwu.common.errors import Problems
from paiwu.common.texts import as_line, check_line, check_prose, texts_in
from paiwu.rulebooks.library import Library, built_in
from paiwu.rulebooks.references import check_references
from paiwu.rulebooks.standard import Standard
from paiwu.rulebooks.versions import Version

_MAX_NAME = 200
_NAMES = (".family", ".key", ".title")


def check_loadable(version: Version, library: Library) -> None:
    book, problems, national = version.book, Problems(), built_in()
    for name in ("id", "title"):
        text = getattr(book, name)
        if not (0 < len(text) <= _MAX_NAME and text.isprintable()):
            problems.add("BAD_RULEBOOK", name, f"应为 1 至 {_MAX_NAME} 个可见字符")
    if not problems.errors:
        _check_texts(load_yaml(version.content).value, problems)
    if isinstance(book, Standard) and book.region:
        families = {standard.family for standard in national.books(Standard)}
        if book.id in national.versions or book.family in families:
            complaint = "地方标准不能取代国家标准，请使用它自己的编号（id、family）"
            problems.add("BAD_RULEBOOK", "id", complaint)
    elif book.id in national.versions and type(national.versions[book.id].book) is not type(book):
        problems.add("BAD_RULEBOOK", "type", f"与现有的 {book.id} 不是同一类规则库")
    problems.refuse_if_any()
    together = library.plus([version])
    for other in together.versions.values() if book.id in library.versions else [version]:
        check_references(other, together, problems)
    problems.refuse_if_any()


def _check_texts(content: object, problems: Problems) -> None:
    for path, _, text in texts_in(content, ""):
        with problems.at(as_line(path.removeprefix("."))):
            check_prose(text)
            if path.endswith(_NAMES):
                check_line(text.strip())  # YAML ends a folded text with a line break.
