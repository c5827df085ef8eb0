"""The layouts and the tax, from the rulebooks that this release ships."""

from functools import cache

from paiwu.rulebooks.book import Book
from paiwu.rulebooks.layout import Layout
from paiwu.rulebooks.library import built_in
from paiwu.rulebooks.tax import Tax


@cache
def layout_of(specification: str) -> Layout:
    general, *own = _layouts(specification)
    return own[0].over(general) if own else general


def tax_law() -> Tax:
    return built_in().books(Tax)[0]


def books_of_report(specification: str, *, taxed: bool) -> list[Book]:
    return [*_layouts(specification), *([tax_law()] if taxed else [])]


def version_of(book: Book) -> str:
    return built_in().versions[book.id].name


def _layouts(specification: str) -> list[Layout]:
    """The general one, then the specification's own if it has one."""
    found = (book for book in built_in().books(Layout) if book.specification in ("", specification))
    return sorted(found, key=lambda book: book.specification)
