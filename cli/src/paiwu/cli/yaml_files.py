"""What plant.yaml and report.yaml share: reading their fields, and placing a problem in them."""

import re
from pathlib import Path

from paiwu.api.common.v1.common_pb2 import Problem
from paiwu.common import documents
from paiwu.common.errors import BadValueError

_STEP = re.compile(r"\[(\d{1,9})\]|([^.\[\]\"']+)")


def load_fields(path: Path) -> documents.Document:
    """A YAML file that holds fields, or nothing."""
    try:
        with path.open("rb") as file:
            document = documents.load_yaml(file.read(documents.MAX_BYTES + 1))
    except OSError as error:
        raise BadValueError("FILE_UNREADABLE", f"无法读取：{error.strerror}") from error
    if not isinstance(document.value, dict | None):
        raise BadValueError("BAD_YAML", "内容应为“字段: 取值”的形式，冒号用半角，后面加空格")
    return document


def steps_of(field: str) -> documents.Path:
    """units[0].capacity as ("units", 0, "capacity")."""
    return tuple(int(index) if index else name for index, name in _STEP.findall(field))


def placed(problem: Problem, file_name: str, line: int, field: str) -> Problem:
    """A copy that names its file and, if it is about a field, the line."""
    copy = Problem()
    copy.CopyFrom(problem)
    copy.field = f"{file_name} 第 {line} 行 {field}" if field else file_name
    return copy
