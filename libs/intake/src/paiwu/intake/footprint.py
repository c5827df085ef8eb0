"""About how much memory reading a file takes, told before it is read."""

import zipfile
from typing import IO

from paiwu.intake import bounds
from paiwu.intake.grids.opening import is_workbook

# For each byte of text, or of a workbook once unpacked. `make bench` tries them in crowds.
_TEXT, _UNPACKED = 14, 5
# Rows of results and events take five times as much again, but a file holds only so many.
_ENTRIES, _MOST_FOR_ENTRIES = 5, 220 * bounds.MEGABYTE
_UNPACKING_PROCESS_BYTES = 40 * bounds.MEGABYTE


def memory_to_read(file: IO[bytes], start: int, *, may_hold_entries: bool) -> int:
    """Of the file that lies from `start` to the end."""
    file.seek(start)
    opening = file.read(4)
    size = file.seek(0, 2) - start
    cells = size * _TEXT
    if opening.startswith(b"PK"):
        cells = _unpacked_size(file) * _UNPACKED + size
    entries = min(cells * _ENTRIES, _MOST_FOR_ENTRIES) if may_hold_entries else 0
    return cells + entries + (_UNPACKING_PROCESS_BYTES if is_workbook(opening) else 0)


def _unpacked_size(file: IO[bytes]) -> int:
    """An archive is found from its end, whatever comes before it. A bad one is refused unread."""
    try:
        with zipfile.ZipFile(file) as archive:
            size = sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        return 0
    return size if size <= bounds.UNPACKED_BYTES else 0
