"""Plain data into a message, gathering every problem with the path of its field."""

import difflib
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from google.protobuf import json_format
from google.protobuf.descriptor import Descriptor, FieldDescriptor
from google.protobuf.message import Message

from paiwu.common.errors import BadValueError, Problems, quoted
from paiwu.gateway import scalars
from paiwu.gateway.shapes import descriptor_of, is_well_known, map_value
from paiwu.gateway.spellings import Paths, fields_by_either_name, masked_resource

MAX_DEPTH = 48  # nested messages; protobuf's own parsers stop at 100
MAX_PROBLEMS = 1000
_EXAMPLES = {"Timestamp": "2025-01-01T13:00:00+08:00", "Duration": "3.5s"}


class Decoder:
    """Reads JSON. Other notations override `scalar`, `entries`, `items` and `field_names`."""

    def __init__(self, problems: Problems) -> None:
        self.problems = problems
        self._depth = 0

    def fill(self, message: Message, value: object, path: str = "") -> None:
        kind = descriptor_of(message)
        with self.problems.at(path), self._deeper():
            if is_well_known(kind):
                _fill_well_known(message, value)
            else:
                self._fill_fields(message, self.entries(kind, value, path), path)

    def scalar(self, field: FieldDescriptor, value: object) -> object:
        return scalars.from_json(field, value)

    def entries(self, kind: Descriptor, value: object, path: str) -> Mapping[str, object]:
        """The fields of a message, or the entries of a map."""
        if not isinstance(value, dict):
            raise scalars.wrong_type("由名称和取值组成的对象", value)
        return value

    def items(self, field: FieldDescriptor, value: object, path: str) -> list[Any]:
        if not isinstance(value, list):
            raise scalars.wrong_type("列表", value)
        return value

    def field_names(self, kind: Descriptor) -> Mapping[str, FieldDescriptor]:
        return fields_by_either_name(kind)

    @contextmanager
    def _deeper(self) -> Iterator[None]:
        if self._depth >= MAX_DEPTH:
            raise BadValueError("TOO_DEEP", f"嵌套超过 {MAX_DEPTH} 层")
        self._depth += 1
        try:
            yield
        finally:
            self._depth -= 1

    @property
    def _has_seen_enough(self) -> bool:
        return len(self.problems.errors) >= MAX_PROBLEMS

    def _fill_fields(self, message: Message, entries: Mapping[str, object], path: str) -> None:
        names = self.field_names(descriptor_of(message))
        given: dict[str, str] = {}
        for key, value in entries.items():
            if self._has_seen_enough:
                return
            field = names.get(key)
            place = _child_path(path, field.name if field else shown_key(key))
            with self.problems.at(place):
                if field is None:
                    raise unknown_field(key, _names_to_suggest(names))
                if key == field.json_name != field.name and field.name in entries:
                    raise _conflict(field.name, key)
                if value is not None:
                    _claim(given, field, key)
                    self._fill_field(message, field, value, place)

    def _fill_field(self, message: Message, field: FieldDescriptor, value: Any, path: str) -> None:
        if map_value(field):
            self._fill_map(getattr(message, field.name), field, value, path)
        elif field.is_repeated:
            self._fill_list(getattr(message, field.name), field, value, path)
        elif field.message_type and field.message_type.full_name == "google.protobuf.FieldMask":
            _fill_mask(getattr(message, field.name), masked_resource(descriptor_of(message)), value)
        elif field.message_type:
            part = getattr(message, field.name)
            part.SetInParent()
            self.fill(part, value, path)
        else:
            setattr(message, field.name, self.scalar(field, value))

    def _fill_list(self, target: Any, field: FieldDescriptor, value: object, path: str) -> None:
        for index, item in enumerate(self.items(field, value, path)):
            if self._has_seen_enough:
                return
            if field.message_type:
                self.fill(target.add(), item, f"{path}[{index}]")
                continue
            try:  # Not `problems.at`: a column of readings has a million items.
                target.append(self.scalar(field, item))
            except BadValueError as error:
                self.problems.add(error.reason, f"{path}[{index}]", error.description)

    def _fill_map(self, target: Any, field: FieldDescriptor, value: object, path: str) -> None:
        entry = field.message_type
        assert entry
        keys, values = entry.fields_by_name["key"], entry.fields_by_name["value"]
        for written, item in self.entries(entry, value, path).items():
            if self._has_seen_enough:
                return
            place = _child_path(path, shown_key(written))
            with self.problems.at(place):
                key = scalars.from_text(keys, written)
                if values.message_type:
                    self.fill(target[key], item, place)
                else:
                    target[key] = self.scalar(values, item)


class TextDecoder(Decoder):
    """Reads notations in which every value is text, and one value may stand for a list."""

    def scalar(self, field: FieldDescriptor, value: object) -> object:
        return scalars.from_text(field, value)

    def items(self, field: FieldDescriptor, value: object, path: str) -> list[Any]:
        return value if isinstance(value, list) else [value]


def shown_key(key: str) -> str:
    """A user's key as part of a field path."""
    return quoted(key)[1:-1]


def _child_path(path: str, name: str) -> str:
    return f"{path}.{name}" if path else name


def _claim(given: dict[str, str], field: FieldDescriptor, key: str) -> None:
    """A field is given once, whichever name it goes by, and so is a oneof."""
    slot = field.containing_oneof.name if field.containing_oneof else field.name
    if given.setdefault(slot, key) != key:
        raise _conflict(given[slot], key)


def _conflict(first: str, second: str) -> BadValueError:
    return BadValueError("CONFLICTING_FIELDS", f"{first} 和 {second} 只能填写一个")


def _names_to_suggest(names: Mapping[str, FieldDescriptor]) -> list[str]:
    return [name for name, field in names.items() if name == field.name or name != field.json_name]


def unknown_field(key: str, names: Collection[str]) -> BadValueError:
    similar = difflib.get_close_matches(key[:80], list(names), 1)
    known = "、".join(name for name in names if name.isascii())
    advice = f"是否想写 {similar[0]}？" if similar else f"可以填写：{known or '无'}"
    return BadValueError("UNKNOWN_FIELD", f"没有{quoted(key)}这个字段，{advice}")


def _fill_mask(mask: Any, resource: Descriptor | None, value: object) -> None:
    """Protobuf's own reader takes only camelCase paths, and would respell map keys too."""
    paths = filter(None, map(str.strip, scalars.text(value).split(",")))
    mask.paths.extend(list(map(Paths(resource).respelt, paths)))


def _fill_well_known(message: Any, value: Any) -> None:
    kind = message.DESCRIPTOR.name
    try:
        json_format.ParseDict(value, message, max_recursion_depth=MAX_DEPTH)
    # json_format lets the errors of whatever it happens to call escape.
    except (json_format.Error, ValueError, TypeError, LookupError, AttributeError, OverflowError):
        example = f"，应写作 {_EXAMPLES[kind]}" if kind in _EXAMPLES else ""
        raise BadValueError("WRONG_TYPE", f"不是有效的 {kind}{example}") from None
