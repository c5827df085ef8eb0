"""A field's two names: `first_day` as in the contract, and `firstDay` as in protobuf's JSON."""

from functools import cache

from google.protobuf.descriptor import Descriptor, FieldDescriptor

from paiwu.common.errors import BadValueError, quoted
from paiwu.gateway.shapes import is_well_known, map_value


@cache
def fields_by_either_name(kind: Descriptor) -> dict[str, FieldDescriptor]:
    return {field.json_name: field for field in kind.fields} | dict(kind.fields_by_name)


class Paths:
    """Turns the dotted paths of one query or field mask into the contract's spelling."""

    def __init__(self, kind: Descriptor | None) -> None:
        self._kind = kind
        self._spellings: dict[str, str] = {}

    def respelt(self, path: str) -> str:
        """Map keys stay as they are, and so does whatever is not a field."""
        steps, kind, is_key = path.split("."), self._kind, False
        for index, step in enumerate(steps):
            if is_key:
                is_key = False
                continue
            if kind is None or (field := fields_by_either_name(kind).get(step)) is None:
                break
            steps[index], values = field.name, map_value(field)
            kind, is_key = (values or field).message_type, values is not None
        result = ".".join(steps)
        if (earlier := self._spellings.setdefault(result, path)) != path:
            message = f"{quoted(earlier)}和{quoted(path)}是同一个字段，只能填写一个"
            raise BadValueError("CONFLICTING_FIELDS", message)
        return result


def masked_resource(request: Descriptor) -> Descriptor | None:
    """What a request's field mask speaks of: the message beside it (AIP-134)."""
    kinds = (field.message_type for field in request.fields)
    return next((kind for kind in kinds if kind and not is_well_known(kind)), None)
