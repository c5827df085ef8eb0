"""Start the processes that open workbooks, and talk to them. `unpack` is their side.

Starting one takes longer than opening a month's report, so a few wait for the next file.
"""

import json
import os
import subprocess
import sys
import threading
import time
import weakref
from contextlib import ExitStack, suppress
from functools import cache
from queue import Empty, Full, LifoQueue

from paiwu.common.errors import BadValueError
from paiwu.intake import bounds
from paiwu.intake.grids import other_formats
from paiwu.intake.grids.sheet import Sheet

_COMMAND = [sys.executable, "-P", "-W", "ignore", "-m", "paiwu.intake.grids.unpack"]
_MOST_WAITING = 2
# Python keeps some of the memory that a large workbook took, so its process is ended.
_LARGE_BYTES = 2 * bounds.MEGABYTE


def workbook_sheets(content: bytes) -> list[tuple[Sheet, bytes]]:
    """Each with its packed text. A process that has refused a file gets no other."""
    with ExitStack() as ending:
        ending.callback((unpacker := _waiting_or_new()).end)
        sheets = unpacker.sheets(content)
        if max(len(content), sum(len(text) for _, text in sheets)) < _LARGE_BYTES:
            with suppress(Full):
                _waiting(os.getpid()).put_nowait(unpacker)
                ending.pop_all()
    return sheets


class _Unpacker:
    def __init__(self) -> None:
        pipe = subprocess.PIPE
        # In a session of its own, so that Ctrl+C lets the file of a running call be finished.
        self._process = subprocess.Popen(
            _COMMAND, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True
        )
        self.end = weakref.finalize(self, _end, self._process)  # at exit, at the latest

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def sheets(self, content: bytes) -> list[tuple[Sheet, bytes]]:
        alarm = threading.Timer(bounds.UNPACKING_SECONDS, self._process.kill)
        deadline = time.monotonic() + bounds.UNPACKING_SECONDS
        alarm.start()
        try:
            self._send(content)
            return self._received()
        except EOFError:
            if time.monotonic() >= deadline:
                raise bounds.too_large("打开工作簿的用时", bounds.UNPACKING_SECONDS, "秒") from None
            assert self._process.stderr
            raise _failure(self._process.stderr.read(), content) from None
        finally:
            alarm.cancel()

    def _send(self, content: bytes) -> None:
        assert self._process.stdin
        with suppress(OSError):  # It has ended, which the reading then finds.
            self._process.stdin.writelines([b"%d\n" % len(content), content])
            self._process.stdin.flush()

    def _received(self) -> list[tuple[Sheet, bytes]]:
        output, sheets = self._process.stdout, list[tuple[Sheet, bytes]]()
        assert output
        while (line := output.readline()).endswith(b"\n"):
            if not (header := json.loads(line)):
                return sheets
            if "reason" in header:
                raise BadValueError(header["reason"], header["description"])
            sheet = Sheet(header["sheet"], header["is_hidden"])
            sheet.findings, sheet.merged_figures = header["findings"], header["merged_figures"]
            sheets.append((sheet, output.read(header["size"])))
        raise EOFError


def _failure(last_words: bytes, content: bytes) -> BadValueError:
    if b"Cell limit exceeded" in last_words:
        return bounds.too_large("工作表所用区域的单元格数", bounds.CELLS, "个")
    if b"memory allocation" in last_words or b"MemoryError" in last_words:
        most = bounds.UNPACKING_MEMORY // bounds.MEGABYTE
        return bounds.too_large("工作簿已损坏，或打开它所需的内存", most, "MB")
    return other_formats.why_unreadable(content)


def _end(process: "subprocess.Popen[bytes]") -> None:
    with suppress(OSError), process:  # which closes its pipes and waits for it
        process.kill()


def _waiting_or_new() -> _Unpacker:
    with suppress(Empty):
        while not (unpacker := _waiting(os.getpid()).get_nowait()).is_alive:
            unpacker.end()
        return unpacker
    return _Unpacker()


@cache
def _waiting(parent: int) -> LifoQueue[_Unpacker]:
    """By process id, since a forked process must not talk to its parent's."""
    return LifoQueue(_MOST_WAITING)
