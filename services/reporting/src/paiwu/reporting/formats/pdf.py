"""A PDF with its font embedded. The text reaches Typst as data, so none of it is markup."""

import json
import re
from itertools import groupby
from pathlib import Path
from typing import Any

import typst

from paiwu.reporting.formats import fonts, grid, svg
from paiwu.reporting.rules.document import Block, Chapter, Chart, Document, Paragraph

_TEMPLATE = Path(__file__).parent / "templates" / "document.typ"
_UNBREAKABLE = re.compile(r"[!-~]{24,}")


def render(document: Document, font_folder: Path | None) -> bytes:
    runs = groupby(document.chapters, key=grid.is_landscape)
    data = {
        "title": document.title,
        "subtitle": document.subtitle,
        "holder": document.holder,
        "hash": document.content_hash,
        "colours": grid.COLOURS,
        "shades": grid.SHADES,
        "chart-size": [svg.WIDTH, svg.HEIGHT, svg.TYPE_SIZE],
        "cover": [_paragraph(line) for line in document.cover],
        "runs": [
            {"landscape": landscape, "chapters": [_chapter(c, landscape) for c in chapters]}
            for landscape, chapters in runs
        ],
    }
    inputs = {"document": json.dumps(data, ensure_ascii=False)}
    compiler = typst.Compiler(_TEMPLATE, font_paths=fonts.load(font_folder), sys_inputs=inputs)
    content = compiler.compile(format="pdf", pdf_tags=False)
    assert isinstance(content, bytes)
    return content


def _chapter(chapter: Chapter, landscape: bool) -> dict[str, Any]:
    blocks: list[dict[str, Any]] = []
    for kind, run in groupby(chapter.blocks, key=lambda block: block.kind):
        laid = [_block(block, landscape) for block in run]
        blocks += [{"kind": "charts", "charts": laid}] if kind == "chart" else laid
    return {"title": chapter.title, "own-page": chapter.own_page, "blocks": blocks}


def _block(block: Block, landscape: bool) -> dict[str, Any]:
    if isinstance(block, Paragraph):
        return _paragraph(block)
    if isinstance(block, Chart):
        # Typst would set the variable font's thinnest weight in an SVG, so it places the labels.
        drawing = svg.drawing(block)
        return {"title": block.title, "svg": svg.picture(drawing.shapes), "labels": drawing.labels}
    laid = grid.grid(block, landscape)
    return {
        "kind": block.kind,
        "title": block.caption,
        "widths": laid.widths,
        "head": [_box(box) for row in laid.head for box in row if box.rows],
        "body": [_box(box) for row in laid.body for box in row if box.rows],
        "notes": laid.notes,
        "breakable": grid.has_tall_rows(laid),
    }


def _paragraph(paragraph: Paragraph) -> dict[str, Any]:
    text, tone = _breakable(paragraph.content.text), paragraph.content.tone
    return {"kind": paragraph.kind, "label": paragraph.label, "text": text, "tone": tone}


def _box(box: grid.Box) -> list[Any]:
    cell = box.cell
    return [_breakable(cell.text), cell.tone, box.align, box.rows, box.columns]


def _breakable(text: str) -> str:
    """Typst lets a long word run out of its cell unless it is offered places to break."""
    return _UNBREAKABLE.sub(lambda word: "\u200b".join(word[0]), text)
