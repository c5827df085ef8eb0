"""Reads plant.yaml as far as it can be read, and knows the line of each field."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from paiwu.api.accounting.v1.files_pb2 import ReadOptions
from paiwu.api.common.v1.common_pb2 import Problem
from paiwu.api.limits.v1.limits_service_pb2 import CheckPlantRequest
from paiwu.api.limits.v1.plant_pb2 import Plant
from paiwu.api.registry.v1.registry_service_pb2 import Enterprise
from paiwu.cli.plant_file.names import FIELDS
from paiwu.cli.plant_file.notation import PlantDecoder
from paiwu.cli.yaml_files import load_fields, placed, steps_of
from paiwu.common import documents
from paiwu.common.errors import BadValueError, Problems
from paiwu.gateway import scalars
from paiwu.gateway.decoding import shown_key, unknown_field
from paiwu.gateway.shapes import descriptor_of

_BESIDE_THE_PLANT = ("enterprise", "first_day", "files")


@dataclass
class PlantFile:
    name: str
    readable: bool = False
    enterprise: Enterprise = field(default_factory=Enterprise)
    description: CheckPlantRequest = field(default_factory=CheckPlantRequest)
    read_options: dict[str, ReadOptions] = field(default_factory=dict)  # by file name or pattern
    problems: list[Problem] = field(default_factory=list)
    document: documents.Document = field(default_factory=documents.Document)

    @property
    def plant(self) -> Plant:
        return self.description.plant

    def add(self, problems: Iterable[Problem]) -> None:
        """Take a service's problems, except those of a field that could not be read anyway."""
        unread = [_steps(problem.field) for problem in self.problems]
        for problem in problems:
            steps = _steps(problem.field)
            if not any(known and steps[: len(known)] == known for known in unread):
                self.problems.append(problem)

    def located(self, problems: Iterable[Problem]) -> list[Problem]:
        """In the file's order, each field preceded by its line."""
        return [
            placed(problem, self.name, self._line(problem), _from_top(problem.field))
            for problem in sorted(problems, key=self._line)
        ]

    def _line(self, problem: Problem) -> int:
        return self.document.line(_steps(problem.field))


def read_plant_file(path: Path) -> PlantFile:
    result, problems = PlantFile(path.name), Problems()
    with problems.at(""):
        if not path.is_file():
            raise BadValueError("FILE_MISSING", "没有这个文件；它描述排污单位，必须提供")
        document = load_fields(path)
        if not isinstance(document.value, dict):
            raise BadValueError("EMPTY_FILE", "文件是空的；可以照 examples 中的 plant.yaml 填写")
        result.document.lines = {_in_english(at): line for at, line in document.lines.items()}
        _fill(result, document.value, PlantDecoder(problems))
        result.readable = True
    result.problems = problems.errors
    return result


def _fill(result: PlantFile, entries: dict[str, documents.Value], decoder: PlantDecoder) -> None:
    own = [
        key for key in (*_BESIDE_THE_PLANT, *FIELDS) if FIELDS.get(key, key) in _BESIDE_THE_PLANT
    ]
    plant_names = decoder.field_names(descriptor_of(Plant))
    for key, value in entries.items():
        name = FIELDS.get(key, key)
        with decoder.problems.at(shown_key(key)):
            if key not in own and key not in plant_names:
                raise unknown_field(key, [*own, *plant_names])
            if name == "enterprise":
                decoder.fill(result.enterprise, value, name)
            elif name == "files":
                _fill_read_options(result.read_options, value, decoder)
    first_day = {key: entries[key] for key in entries if FIELDS.get(key, key) == "first_day"}
    decoder.fill(result.description, first_day)
    decoder.fill(result.plant, {key: entries[key] for key in entries if key in plant_names})
    result.plant.title = result.plant.title or result.enterprise.title


def _fill_read_options(
    options: dict[str, ReadOptions], by_file: documents.Value, decoder: PlantDecoder
) -> None:
    if not isinstance(by_file, dict | None):
        raise scalars.wrong_type("文件名及其读取设置", by_file)
    for pattern, value in (by_file or {}).items():
        options[pattern] = ReadOptions()
        decoder.fill(options[pattern], value or {}, f"files.{shown_key(pattern)}")


def _from_top(path: str) -> str:
    """Services name a field from the top of their request, and the file from the plant."""
    return re.sub(r"^(application(\.|$))?(plant(\.|$))?", "", path)


def _steps(path: str) -> documents.Path:
    return _in_english(steps_of(_from_top(path)))


def _in_english(path: documents.Path) -> documents.Path:
    steps = tuple(FIELDS.get(step, step) if isinstance(step, str) else step for step in path)
    return ("outlets", *steps[1:]) if steps[:1] == ("outlet",) else steps
