"""Files that come with an application."""

import hashlib
import re
from pathlib import PurePosixPath

from paiwu.api.registry.v1.registry_service_pb2 import Attachment, CreateAttachmentRequest
from paiwu.common.errors import Problems
from paiwu.common.texts import check_line
from paiwu.registry.rules.fields import SHORT_TEXT, check_text

MAX_BYTES = 20 * 1024 * 1024
MOST_UPLOADS = 100
_OFFICE = "application/vnd.openxmlformats-officedocument"
# Nothing that a browser would run: HTML and SVG are served as plain bytes.
_CONTENT_TYPES = {
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".zip": "application/zip",
    ".docx": f"{_OFFICE}.wordprocessingml.document",
    ".xlsx": f"{_OFFICE}.spreadsheetml.sheet",
}
_WINDOWS_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|COM\d|LPT\d)(\.|$)", re.IGNORECASE)


def describe(request: CreateAttachmentRequest, application: str, serial: int) -> Attachment:
    _check(request, serial)
    file_name = safe_name(request.file_name)
    suffix = PurePosixPath(file_name).suffix.lower()
    return Attachment(
        name=f"{application}/attachments/{serial}",
        file_name=file_name,
        content_type=_CONTENT_TYPES.get(suffix, "application/octet-stream"),
        size_bytes=len(request.content),
        sha256=hashlib.sha256(request.content).hexdigest(),
        drawing=request.drawing,
    )


def safe_name(given: str) -> str:
    """A name that can be saved on any system and put in a header."""
    base = re.split(r"[/\\]", given)[-1]
    name = "".join(c for c in base if c.isprintable() and c not in '<>:"|?*').strip(". ")
    return f"_{name}" if _WINDOWS_DEVICE.match(name) else name


def _check(request: CreateAttachmentRequest, serial: int) -> None:
    problems = Problems()
    with problems.at("file_name"):
        check_text(request.file_name, SHORT_TEXT)
        check_text(safe_name(request.file_name), SHORT_TEXT, required=True)
    with problems.at("drawing"):
        check_text(request.drawing, SHORT_TEXT)
        check_line(request.drawing)
    if not request.content:
        problems.add("REQUIRED", "content", "文件是空的")
    if len(request.content) > MAX_BYTES:
        problems.add("TOO_LARGE", "content", f"文件超过 {MAX_BYTES // 1024**2} MB 的上限")
    if serial > MOST_UPLOADS:
        problems.add("TOO_MANY", "parent", f"一份申请最多上传 {MOST_UPLOADS} 个附件")
    problems.refuse_if_any()
