"""The request message that an HTTP request's path, query and body spell out."""

import json
from collections import Counter
from collections.abc import Mapping
from typing import Any
from urllib.parse import parse_qsl

from google.protobuf.message import Message

from paiwu.common.errors import BadValueError, Problems, quoted
from paiwu.gateway.decoding import MAX_DEPTH, Decoder, TextDecoder, shown_key
from paiwu.gateway.routes import Route
from paiwu.gateway.shapes import descriptor_of
from paiwu.gateway.spellings import Paths

_MOST_CONTAINERS = 1_000_000


def build_request(route: Route, path: Mapping[str, str], query: bytes, body: bytes) -> Message:
    request, problems = route.request_type(), Problems()
    if body.strip():
        with problems.at("body"):
            content = parse_json(body)
            if content is None or (route.body == "*" and not isinstance(content, dict)):
                raise BadValueError("WRONG_TYPE", "请求体应为 JSON 对象")
            Decoder(problems).fill(request, content if route.body == "*" else {route.body: content})
    fill_from_url(request, route, path, query, problems)
    problems.refuse_if_any()
    return request


def fill_from_url(
    request: Message, route: Route, path: Mapping[str, str], query: bytes, problems: Problems
) -> None:
    """A name in the path prevails over the same field in the body."""
    fields = route.template.fields
    values: dict[str, object] = {name: shape.format_map(path) for name, shape in fields.items()}
    paths = Paths(descriptor_of(request))
    for written, value in _query_values(query).items():
        with problems.at(shown_key(written)):
            name = paths.respelt(written)
            if name in fields or route.takes_from_body(name):
                place = "路径" if name in fields else "请求体"
                raise BadValueError("UNEXPECTED_PARAMETER", f"不接受这个查询参数，请写在{place}中")
            values[name] = value
    decoder = TextDecoder(problems)
    for name, value in values.items():
        for part in reversed(name.split(".", MAX_DEPTH)):
            value = {part: value}
        decoder.fill(request, value)


def _query_values(query: bytes) -> dict[str, object]:
    """A parameter given more than once is a list."""
    # Bytes that are not UTF-8 become lone surrogates, which the decoder refuses by field.
    text = query.decode(errors="surrogateescape")
    lists: dict[str, list[str]] = {}
    for name, value in parse_qsl(text, keep_blank_values=True, errors="surrogateescape"):
        lists.setdefault(name, []).append(value)
    return {name: values if len(values) > 1 else values[0] for name, values in lists.items()}


def parse_json(content: bytes) -> object:
    # An empty object takes 25 times its text. No body that fits the usual limit needs so many.
    if content.count(b"{") + content.count(b"[") > _MOST_CONTAINERS:
        raise BadValueError("TOO_MANY", f"对象和列表超过 {_MOST_CONTAINERS:,} 个，请分批提交")
    try:
        return json.loads(content, object_pairs_hook=_without_repeats)
    except BadValueError:
        raise
    except json.JSONDecodeError as error:
        cause = f"第 {error.lineno} 行第 {error.colno} 列有语法错误"
    except UnicodeDecodeError:
        cause = "应使用 UTF-8 编码"
    except RecursionError:
        cause = "嵌套过深"
    except ValueError:
        cause = "数字过长"
    raise BadValueError("BAD_JSON", f"不是有效的 JSON：{cause}")


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries = dict(pairs)
    if len(entries) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise BadValueError("REPEATED_FIELD", f"同一个对象中{quoted(key)}出现了不止一次")
    return entries
