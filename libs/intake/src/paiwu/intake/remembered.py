"""Column mappings that were given once, and hold for later tables with the same headings."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from paiwu.api.accounting.v1.accounting_service_pb2 import RememberedMapping
from paiwu.common.errors import Problems, quoted
from paiwu.intake.cells.text import folded
from paiwu.intake.grids.grid import Grid
from paiwu.intake.layout.context import Context
from paiwu.intake.layout.header import Header
from paiwu.intake.layout.header_search import first_headers
from paiwu.intake.layout.interpreter import Interpreter
from paiwu.intake.mapping_effects import hides_values, spelt, used_entries
from paiwu.intake.receipt import listed
from paiwu.rulebooks.vocabulary import Vocabulary

REMEMBERED = "MAPPING_REMEMBERED"
_MOST_BYTES = 32_000  # of one mapping with its headings
_TOP_ROWS = 100
HeaderKey = tuple[str, ...]


def header_key(headings: Iterable[str]) -> HeaderKey:
    """Equal for headers that differ only in width, case and spacing."""
    return tuple(map(folded, headings))


class MappingMemory:
    """Serves one upload: knows what was remembered before it, and gathers what its files give."""

    def __init__(self, remembered: Iterable[RememberedMapping] = ()) -> None:
        self._remembered = {header_key(mapping.headings): mapping for mapping in remembered}
        # How each header was read without the memory. No columns means by detection alone.
        self._given: dict[HeaderKey, list[RememberedMapping]] = defaultdict(list)

    def recall(self, grids: list[Grid], vocabulary: Vocabulary) -> dict[Grid, RememberedMapping]:
        """The mapping of each sheet whose first header is a remembered one."""
        return {
            grid: mapping
            for grid in (grids if self._remembered else [])
            for mapping in self._likely(grid)
            if _finds_its_header(mapping, grid, vocabulary)
        }

    def notice(self, context: Context, recalled: RememberedMapping | None) -> None:
        """Call after reading a table, with the mapping that was recalled for its sheet."""
        headings = _texts(context.section.header)
        key, columns = header_key(headings), context.options.columns
        if recalled is None:
            if all(earlier.columns != columns for earlier in self._given[key]):
                name = context.receipt.file_name
                given = RememberedMapping(headings=headings, columns=columns, file_name=name)
                self._given[key].append(given)
            return
        is_meant = key in self._remembered and self._remembered[key].columns == recalled.columns
        if not is_meant and (mapped := [h.text for h in context.section.headings if h.mapped]):
            description = (
                f"这张表的表头与上面的不同，记住的列映射却会改变{listed(mapped)}列的含义；"
                "请把它放在另一张工作表，或随文件给出列映射"
            )
            context.receipt.error("MAPPING_MISPLACED", description, context.section.header.top + 1)
        else:
            _tell_use(context, recalled)

    def to_remember(self, problems: Problems) -> list[RememberedMapping]:
        """A mapping for each header that was given one; without columns if it cannot be kept."""
        mappings = []
        for ways in self._given.values():
            if not (given := next((way for way in ways if way.columns), None)):
                continue
            if len(ways) == 1 and given.ByteSize() <= _MOST_BYTES:
                description = "列映射已记在该许可证下，以后表头相同的文件不必再给出"
                problems.note("MAPPING_KEPT", given.file_name, description)
                mappings.append(given)
            else:
                cause = "表头相同的几个文件读法不同" if len(ways) > 1 else "列映射或表头过长"
                description = f"{cause}，没有记住列映射；以后仍须随文件给出"
                problems.note("MAPPING_NOT_KEPT", given.file_name, description)
                mappings.append(RememberedMapping(headings=given.headings))
        return mappings

    def _likely(self, grid: Grid) -> list[RememberedMapping]:
        """Those whose every word is near the top of the sheet. It spares most a search."""
        rows = grid.filled_counts.nonzero()[0][:_TOP_ROWS].tolist()
        top = " ".join(folded(cell) for row in rows for cell in grid.row(row))
        return [
            mapping
            for mapping in self._remembered.values()
            if all(folded(word) in top for text in mapping.headings for word in text.split())
        ]


def _texts(header: Header) -> Sequence[str]:
    return [heading.text for heading in header.headings]


def _finds_its_header(mapping: RememberedMapping, grid: Grid, vocabulary: Vocabulary) -> bool:
    """The search uses the mapping, without which a header may not be recognised as one."""
    interpreters = (Interpreter(vocabulary, mapping.columns, ledger=one) for one in (False, True))
    keys = (header_key(_texts(header)) for header, _ in first_headers(grid, interpreters))
    return header_key(mapping.headings) in keys


def _tell_use(context: Context, mapping: RememberedMapping) -> None:
    if not (used := used_entries(context, mapping.columns)):
        return
    source = f"批次 {mapping.batch} 的" if mapping.batch else "一次没有新资料的上传中"
    description = (
        f"沿用{source}{quoted(mapping.file_name)}给出的列映射：{spelt(used)}。"
        f"不再适用时，请随文件给出新的列映射，或取消 {mapping.name}"
    )
    if hiding := [entry for entry in used if hides_values(context, entry)]:
        caution = f"。其中{spelt(hiding)}使一些数值不被读取、不被判定或另作解释，请核对"
        context.receipt.warn(REMEMBERED, description + caution)
    else:
        context.receipt.note(REMEMBERED, description)
