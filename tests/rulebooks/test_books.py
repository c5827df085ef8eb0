import pytest

from paiwu.common.errors import Problems, RefusedError
from paiwu.rulebooks.library import Libraries, built_in
from paiwu.rulebooks.references import check_references
from paiwu.rulebooks.versions import parse


def faults(version):
    problems = Problems()
    check_references(version, built_in().plus([version]), problems)
    return [problem.description for problem in problems.errors]


@pytest.mark.parametrize("book", built_in().versions)
def test_a_built_in_book_refers_only_to_what_exists(book):
    assert faults(built_in().versions[book]) == []


@pytest.mark.parametrize(
    ("old", "new"),
    [("grade: 2", "grade: 7"), ("grade: 2", "grad: 2"), ("{lt: 15 m}", "low"), ("nmhc:", "voc:")],
)
def test_a_misspelling_is_caught(old, new):
    text = built_in().versions["GB 16297-1996"].content
    assert len(faults(parse(text.replace(old, new)))) == 1


def test_an_unknown_field_is_refused_with_its_line():
    text = built_in().versions["GB 18484-2020"].content.replace("rolling", "roling")
    line = text[: text.index("roling")].count("\n") + 1
    with pytest.raises(RefusedError) as refusal:
        parse(text)
    assert [problem.field for problem in refusal.value.problems] == [
        f"limits[1].roling（第 {line} 行）"
    ]


def test_only_a_version_that_this_release_lacks_is_fetched():
    own, fetched = built_in().versions["GB 13271-2014"], []
    older = parse(own.content + "\n# as an earlier release had it\n")
    libraries = Libraries(lambda name: fetched.append(name) or older.content)
    for version in (own, older, older):
        assert libraries.named([version.name]).versions["GB 13271-2014"].name == version.name
    assert fetched == [older.name]
