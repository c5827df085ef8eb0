"""A file as a stream of messages, each well under gRPC's default size limit."""

from collections.abc import Iterator

from paiwu.api.common.v1.common_pb2 import FileChunk
from paiwu.common.spools import Spool


def chunks(file_name: str, content_type: str, content: bytes) -> Iterator[FileChunk]:
    """The file waits in a spool, since a client may be slow to take it."""
    return _chunks(FileChunk(file_name=file_name, content_type=content_type), Spool.of(content))


def _chunks(first: FileChunk, spool: Spool) -> Iterator[FileChunk]:
    with spool:
        parts = spool.chunks()
        first.chunk = next(parts, b"")
        yield first
        yield from (FileChunk(chunk=part) for part in parts)
