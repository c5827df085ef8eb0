"""What each row of a long table says that it measured."""

from paiwu.intake.cells.text import says_nothing
from paiwu.intake.layout.codes import paired
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.headings import Heading
from paiwu.intake.layout.neighbours import is_corrected_beside_measured
from paiwu.intake.layout.roles import Role
from paiwu.intake.model import Integers

_OF_DETAILS = (Role.UNKNOWN, Role.POLLUTANT, Role.LABEL)
_MOST_DETAILS = 200


def row_names(context: Context) -> tuple[list[str], Integers]:
    """The different names, and each row's index among them."""
    names, codes = _as_written(context)
    meanings = [context.interpreter.named(name) for name in names[:_MOST_DETAILS]]
    measured = {meaning.parameter for meaning in meanings if "实测" in meaning.qualifiers}
    corrected = {
        meaning.text
        for meaning in meanings
        if meaning.parameter in measured and is_corrected_beside_measured(meaning)
    }
    return [name.replace("排放", "折算") if name in corrected else name for name in names], codes


def _as_written(context: Context) -> tuple[list[str], Integers]:
    section = context.section
    # Names win over codes: platforms number their pollutants as they please.
    naming = section.first(Role.POLLUTANT, Role.CODE)
    assert naming is not None
    names, codes = section.take_labels(naming)
    if not (column := _detail_column(context, naming)):
        return names, codes
    details, own = section.take(column).distinct()
    pairs, codes = paired(codes, own, len(details))
    return [_joined(context, names[name], details[detail]) for name, detail in pairs], codes


def _detail_column(context: Context, naming: Heading) -> Heading | None:
    """Laboratories write 颗粒物 once, and 实测浓度, 折算浓度 and 排放速率 in the next column."""
    for column in context.section.headings:
        if column.index == naming.index + 1 and column.role in _OF_DETAILS:
            details = context.section.peek(column).distinct()[0]
            meanings = map(context.interpreter.named, details[:_MOST_DETAILS])
            if any(m.parameter or m.corrected or m.role is Role.DERIVED for m in meanings):
                return column
            if column.text in ("", naming.text) and "实测" in "".join(details):
                return column
    return None


def _joined(context: Context, name: str, detail: str) -> str:
    if says_nothing(detail):
        return name
    named = context.interpreter.named
    is_a_group = not named(name).parameter and not named(detail).qualifiers  # 烟气参数
    return detail if named(detail).parameter or is_a_group else f"{name} {detail}"
