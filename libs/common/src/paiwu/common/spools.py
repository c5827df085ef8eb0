"""Bytes that wait their turn: in memory while the process holds few of them, else on disk."""

import tempfile
import threading
from collections.abc import Iterable, Iterator
from io import BytesIO
from typing import IO, ClassVar, Self

from paiwu.common.errors import Code, RefusedError

# Of all spools of the process together. The manifests give its temporary folder 4 GB.
MEMORY_BYTES, DISK_BYTES = 32 * 2**20, 3 * 2**30
_ALWAYS_IN_MEMORY, _LARGEST_IN_MEMORY = 64 * 1024, 4 * 2**20
_CHUNK_BYTES = 256 * 1024


class Spool:
    _totals: ClassVar[dict[str, int]] = {"memory": 0, "disk": 0}
    _lock = threading.RLock()  # The collector may close a spool at any moment.

    def __init__(self) -> None:
        self.size = 0
        self.file: IO[bytes] = BytesIO()
        self._place = "memory"

    @classmethod
    def of(cls, content: bytes) -> Self:
        return cls.of_pieces([content])

    @classmethod
    def of_pieces(cls, pieces: Iterable[bytes]) -> Self:
        """For what the process made or holds already, which stays in memory if the disk is full."""
        spool, has_room = cls(), True
        for piece in pieces:
            if has_room:
                try:
                    spool.write(piece)
                    continue
                except RefusedError:
                    has_room = False
                    spool._move(BytesIO(), "memory")
            spool._append(piece)
        return spool

    def __del__(self) -> None:
        self.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def write(self, content: bytes) -> None:
        size = self.size + len(content)
        fits = size <= _LARGEST_IN_MEMORY and self._totals["memory"] + len(content) < MEMORY_BYTES
        needs_disk = self._place == "disk" or not (fits or size <= _ALWAYS_IN_MEMORY)
        if needs_disk and self._totals["disk"] + len(content) > DISK_BYTES:
            raise RefusedError(Code.UNAVAILABLE, "OVERLOADED", "等待处理的上传内容过多，请稍后重试")
        try:
            if needs_disk and self._place == "memory":
                self._move(tempfile.TemporaryFile(buffering=0), "disk")  # noqa: SIM115
            self._append(content)
        except OSError as error:
            message = "存放临时文件的磁盘已满或不可写，未保存任何内容"
            raise RefusedError(Code.UNAVAILABLE, "DISK_FULL", message) from error

    def read(self, start: int = 0, end: int | None = None) -> bytes:
        self.file.seek(start)
        return self.file.read((self.size if end is None else end) - start)

    def chunks(self, start: int = 0, end: int | None = None) -> Iterator[bytes]:
        end = self.size if end is None else end
        for at in range(start, end, _CHUNK_BYTES):
            yield self.read(at, min(at + _CHUNK_BYTES, end))

    def close(self) -> None:
        self._count_as(0, self._place)
        self.file.close()

    def _append(self, content: bytes) -> None:
        self.file.seek(self.size)
        _write_all(self.file, content)
        self._count_as(self.size + len(content), self._place)

    def _move(self, file: IO[bytes], place: str) -> None:
        try:
            _write_all(file, self.read())
            file, self.file = self.file, file
            self._count_as(self.size, place)
        finally:
            file.close()

    def _count_as(self, size: int, place: str) -> None:
        with self._lock:
            self._totals[self._place] -= self.size
            self._totals[place] += size
            self.size, self._place = size, place


def _write_all(file: IO[bytes], content: bytes) -> None:
    rest = memoryview(content)
    while rest:
        rest = rest[file.write(rest) :]
