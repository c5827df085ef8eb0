"""Each stated bound of a file admits exactly its number. The bounds are made small here."""

import pytest

from paiwu.intake import bounds
from tests.hj212.frames import upload
from tests.intake import saving
from tests.intake.reading import read

MOST = 12


def hours(count):
    return [f"2025-01-01 {hour:02}:00,1" for hour in range(count)]


def samples(count):
    return ["sample time,SO2", *(f"2025-01-{day + 1:02},1" for day in range(count))]


# The lines of a file that has `count` of what the bound counts.
LINES = {
    "ROWS": lambda count: ["time,SO2", *hours(count - 1)],
    "CELLS": lambda count: ["time,SO2", *hours(count // 2 - 1), *["备注"] * (count % 2)],
    "SECTIONS": lambda count: [line for hour in hours(count) for line in ("time,SO2", hour)],
    "POINTS": lambda count: [
        "排放口,time,SO2",
        *(f"DA{n + 1:03},{hours(1)[0]}" for n in range(count)),
    ],
    "ENTRIES": samples,
    "FIGURES": samples,
    "NOTES": lambda count: ["time,SO2", *hours(1), *["note"] * count],
    "LOG_LINES": lambda count: [upload("a21026-Avg=1").decode().strip(), *["note"] * (count - 1)],
}


def is_too_large(content):
    return "FILE_TOO_LARGE" in [reason for reason, _ in read(content).errors]


@pytest.mark.parametrize("last_line_end", ["", "\n"])
@pytest.mark.parametrize("bound", LINES)
def test_a_text_file(bound, last_line_end, monkeypatch):
    monkeypatch.setattr(bounds, bound, MOST)
    at, past = ("\n".join(LINES[bound](count)) + last_line_end for count in (MOST, MOST + 1))
    assert (is_too_large(at), is_too_large(past)) == (False, True)


SAVERS = {
    "csv": lambda rows: "\n".join(map(",".join, rows)),
    "xlsx": lambda rows: saving.workbook({"表": rows}),
    "html": lambda rows: (
        "<table>" + "".join("<tr><td>" + "<td>".join(row) for row in rows) + "</table>"
    ),
}


@pytest.mark.parametrize("save", SAVERS.values(), ids=SAVERS)
def test_columns(save):
    def table(count):
        headings = ["time", "SO2", *(f"x{n}" for n in range(count - 2))]
        return save([headings, ["2025-01-01 00:00", *["1"] * (count - 1)]])

    assert (is_too_large(table(500)), is_too_large(table(501))) == (False, True)
