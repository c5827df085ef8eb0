"""Bytes that wait their turn: in memory while the process holds few of them, else on disk."""

import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Self

from paiwu.common.errors import Code, RefusedError

# Of all spools of the process together. The manifests give its temporary folder 4 GB.
MEMORY_BYTES, DISK_BYTES = 32 * 2**20, 3 * 2**30
_ALWAYS_IN_MEMORY, _LARGEST_IN_MEMORY = 64 * 1024, 4 * 2**20
_CHUNK_BYTES = 256 * 1024


class Spool:
    """All writes come before the first read."""

    _all_in_memory = _all_on_disk = 0
    _lock = threading.RLock()  # The collector may close a spool at any moment.

    def __init__(self) -> None:
        self.size = 0
        self.file = tempfile.SpooledTemporaryFile()  # noqa: SIM115
        self._is_on_disk = False

    @classmethod
    def of(cls, content: bytes) -> Self:
        """What is in memory already stays there if the disk is full."""
        spool = cls()
        try:
            spool.write(content)
        except RefusedError as refusal:
            if refusal.reason != "DISK_FULL":
                raise
            spool.close()
            spool = cls()
            spool.file.write(content)
            with Spool._lock:
                spool._count_as(len(content), False)
        return spool

    def __del__(self) -> None:
        self.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def write(self, content: bytes | memoryview) -> None:
        with Spool._lock:
            size = self.size + len(content)
            fits = size <= _LARGEST_IN_MEMORY and Spool._all_in_memory + len(content) < MEMORY_BYTES
            self._count_as(size, self._is_on_disk or not (fits or size <= _ALWAYS_IN_MEMORY))
            if self._is_on_disk and Spool._all_on_disk > DISK_BYTES:
                message = "等待处理的上传内容过多，请稍后重试"
                raise RefusedError(Code.UNAVAILABLE, "OVERLOADED", message)
        if self._is_on_disk:
            with _failures_named():
                self.file.rollover()
                self.file.write(content)
                self.file.flush()
        else:
            self.file.write(content)

    def read(self, start: int = 0, end: int | None = None) -> bytes:
        self.file.seek(start)
        return self.file.read((self.size if end is None else end) - start)

    def chunks(self, start: int = 0, end: int | None = None) -> Iterator[bytes]:
        end = self.size if end is None else end
        for at in range(start, end, _CHUNK_BYTES):
            yield self.read(at, min(at + _CHUNK_BYTES, end))

    def close(self) -> None:
        with Spool._lock:
            self._count_as(0, False)
        with suppress(OSError):  # On a full disk it would try again to write what is buffered.
            self.file.close()

    def _count_as(self, size: int, is_on_disk: bool) -> None:
        for change, on_disk in ((-self.size, self._is_on_disk), (size, is_on_disk)):
            if on_disk:
                Spool._all_on_disk += change
            else:
                Spool._all_in_memory += change
        self.size, self._is_on_disk = size, is_on_disk


@contextmanager
def _failures_named() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        message = "存放临时文件的磁盘已满或不可写，未保存任何内容"
        raise RefusedError(Code.UNAVAILABLE, "DISK_FULL", message) from error
