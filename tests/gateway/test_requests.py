"""From an HTTP request to a message and back."""

import json
import math

import pytest
from google.protobuf import json_format
from hypothesis import given
from hypothesis import strategies as st

from paiwu.api.common.v1.common_pb2 import MEDIUM_WATER, Quantity
from paiwu.common.errors import Problems
from paiwu.gateway.decoding import MAX_PROBLEMS, Decoder
from paiwu.gateway.encoding import json_bytes, json_pieces, to_plain
from tests.gateway.fakes import Box

SEAL = "/v1/batches/7:seal"


def problems_of(response):
    assert response.status_code == 400, response.text
    return [(p["field"], p["reason"]) for p in response.json()["error"]["problems"]]


def test_fields_without_presence_are_printed_and_unset_ones_with_presence_are_not(http):
    assert http.get("/v1/batches/7").json() == {
        "name": "batches/7",
        "item_count": 0,
        "serial": 0,
        "sealed": False,
        "weights": [],
        "photo": "",
        "medium": "MEDIUM_UNSPECIFIED",
        "boxes": [],
        "sizes": {},
    }


def test_every_kind_of_field_arrives_and_comes_back(http, backend):
    body = {
        "item_count": -3,
        "serial": 2**53 + 1,
        "sealed": True,
        "weights": [0.1, 2, "NaN"],
        "photo": "AP8=",
        "medium": "MEDIUM_WATER",
        "sizes": {"高度": {"value": "60", "unit": "m"}},
        "pack_time": "2025-01-01T05:00:00Z",
        "owner": "",
    }
    answer = http.post(SEAL, json=body).json()
    [[box]] = backend.calls
    assert (box.photo, box.medium, box.pack_time.seconds) == (b"\0\xff", MEDIUM_WATER, 1735707600)
    assert math.isnan(box.weights[2])
    assert {name: answer[name] for name in body} == body


def test_null_leaves_a_field_out_and_is_a_gap_in_a_column(http):
    answer = http.post(SEAL, json={"inner": None, "weights": [None, 1], "serial": "12"}).json()
    assert "inner" not in answer
    assert (answer["weights"], answer["serial"]) == (["NaN", 1], 12)


def test_a_packed_message_is_printed_with_its_type(http, backend):
    box = Box()
    box.extra.Pack(Quantity(value="1"))
    backend.answer = lambda _: [box]
    assert http.get("/v1/batches/7").json()["extra"] == {
        "@type": "type.googleapis.com/paiwu.api.common.v1.Quantity",
        "value": "1",
        "unit": "",
    }


def test_the_query_sets_nested_repeated_and_typed_fields(http):
    query = "inner.item_count=4&inner.sealed=true&weights=1.5&weights=2&medium=air&owner=甲+乙"
    answer = http.get(f"/v1/batches/7?{query}").json()
    assert (answer["inner"]["item_count"], answer["inner"]["sealed"]) == (4, True)
    assert (answer["weights"], answer["medium"], answer["owner"]) == (
        [1.5, 2],
        "MEDIUM_AIR",
        "甲 乙",
    )


def test_the_path_names_the_resource_whatever_the_body_says(http):
    body = {"name": "batches/8", "item_count": 2}
    answer = http.patch("/v1/batches/7?update_mask=item_count,inner.pack_time", json=body).json()
    assert (answer["box"]["name"], answer["box"]["item_count"]) == ("batches/7", 2)
    assert answer["update_mask"] == "item_count,inner.pack_time"


def test_literal_segments_verbs_and_further_bindings_find_their_own_methods(http):
    assert http.get("/v1/batches/latest").json() == {}
    assert http.get("/v1/shelves/a/b").json()["name"] == "shelves/a/b"
    assert http.post(SEAL).json()["name"] == "batches/7"
    assert http.get(SEAL).status_code == 405


def test_all_problems_of_a_body_are_listed_at_once_and_nothing_is_called(http, backend):
    body = {
        "itemcount": 1,
        "item_count": 2**31,
        "sealed": "yes",
        "weights": [1, "2", True, 10**400],
        "photo": "不是",
        "medium": "FIRE",
        "boxes": [{}, {"name": "a\0b", "inner": {"name": "\ud800"}}, 3],
        "sizes": {"高度": {"value": 60}, "\0": {}},
        "pack_time": "yesterday",
        "owner": "甲",
        "lender": "乙",
    }
    response = http.post(SEAL, content=json.dumps(body))
    assert problems_of(response) == [
        ("itemcount", "UNKNOWN_FIELD"),
        ("item_count", "OUT_OF_RANGE"),
        ("sealed", "WRONG_TYPE"),
        ("weights[1]", "WRONG_TYPE"),
        ("weights[2]", "WRONG_TYPE"),
        ("weights[3]", "OUT_OF_RANGE"),
        ("photo", "BAD_BASE64"),
        ("medium", "UNKNOWN_CHOICE"),
        ("boxes[1].name", "BAD_CHARACTER"),
        ("boxes[1].inner.name", "BAD_CHARACTER"),
        ("boxes[2]", "WRONG_TYPE"),
        ("sizes.高度.value", "WRONG_TYPE"),
        ("sizes. ", "BAD_CHARACTER"),
        ("pack_time", "WRONG_TYPE"),
        ("lender", "CONFLICTING_FIELDS"),
    ]
    assert "是否想写 item_count？" in response.text
    assert not backend.calls


@pytest.mark.parametrize(
    ("query", "problem"),
    [
        ("item_count=1.5", ("item_count", "WRONG_TYPE")),
        ("item_count=1&item_count=2", ("item_count", "WRONG_TYPE")),
        ("weights=1e999", ("weights[0]", "OUT_OF_RANGE")),
        ("owner=%FF", ("owner", "BAD_CHARACTER")),
        ("owner=%00", ("owner", "BAD_CHARACTER")),
        ("colour=red", ("colour", "UNKNOWN_FIELD")),
        ("inner=1", ("inner", "WRONG_TYPE")),
        ("name=batches/8", ("name", "UNEXPECTED_PARAMETER")),
    ],
)
def test_a_bad_query_parameter_is_named(http, query, problem):
    assert problems_of(http.get(f"/v1/batches/7?{query}")) == [problem]


def test_a_body_field_in_the_query_is_refused_rather_than_ignored(http):
    assert problems_of(http.post(f"{SEAL}?sealed=true")) == [("sealed", "UNEXPECTED_PARAMETER")]


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        (b'{"name": ', "BAD_JSON"),
        ('{"name": "锅炉"}'.encode("gb18030"), "BAD_JSON"),
        (b"[" * 100_000, "BAD_JSON"),
        (b"9" * 10_000, "BAD_JSON"),
        (b'{"serial": 1, "serial": 2}', "REPEATED_FIELD"),
        (b"[]", "WRONG_TYPE"),
        (b'{"inner":' * 60 + b"{}" + b"}" * 60, "TOO_DEEP"),
    ],
    ids=["cut", "gb18030", "brackets", "digits", "repeat", "list", "deep"],
)
def test_a_body_that_cannot_be_read_says_why(http, body, reason):
    assert [found for _, found in problems_of(http.post(SEAL, content=body))] == [reason]


def test_a_body_full_of_mistakes_gets_a_bounded_answer(http):
    assert len(problems_of(http.post(SEAL, json={"weights": ["x"] * 50_000}))) == MAX_PROBLEMS


@pytest.mark.parametrize(
    "content", [b" " * 2**21, iter([b" " * 2**20] * 2)], ids=["sized", "chunked"]
)
def test_a_body_past_the_limit_is_refused(http, backend, content):
    response = http.post(SEAL, content=content)
    assert (response.status_code, response.json()["error"]["reason"]) == (413, "TOO_LARGE")
    assert not backend.calls


def test_a_large_body_and_a_large_answer_pass(http):
    weights = [n % 7 for n in range(200_000)]
    assert http.post(SEAL, json={"weights": weights}).json()["weights"] == weights


KEYS = st.sampled_from([*Box.DESCRIPTOR.fields_by_name, "value", "@type"]) | st.text(max_size=3)
LEAVES = st.none() | st.booleans() | st.integers() | st.floats() | st.text(st.characters())
ANY_JSON = st.recursive(
    LEAVES, lambda v: st.lists(v, max_size=3) | st.dictionaries(KEYS, v), max_leaves=8
)


@given(st.dictionaries(KEYS, ANY_JSON, max_size=4))
def test_whatever_json_is_read_can_be_printed_and_read_again(body):
    box, again, problems = Box(), Box(), Problems()
    Decoder(Problems()).fill(box, body)
    Decoder(problems).fill(again, json.loads(json_bytes(to_plain(box))))
    assert not problems.errors
    assert json_bytes(to_plain(again)) == json_bytes(to_plain(box))


def test_an_answer_converted_in_pieces_is_the_same_json():
    plain = {
        "name": "箱",
        "weights": [1.5, "NaN"],
        "inner": {"boxes": [{"serial": 7}, {"inner": {}}], "sizes": {"b": {}, "a": {}}},
        "boxes": [{}],
        "pack_time": "2025-01-01T00:00:00Z",
        "owner": "",
    }
    box = json_format.ParseDict(plain, Box())
    assert b"".join(json_pieces(box)) == json_bytes(to_plain(box))
