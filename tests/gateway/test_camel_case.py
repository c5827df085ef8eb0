"""Requests in protobuf's own JSON, whose names are in camelCase."""

import json

import pytest
from google.protobuf import json_format

from paiwu.api.accounting.v1.records_pb2 import Batch
from paiwu.api.limits.v1.limits_service_pb2 import CheckPlantRequest
from paiwu.cli.plant_file.reader import read_plant_file
from paiwu.common.errors import Problems
from paiwu.gateway.decoding import Decoder
from paiwu.gateway.requests import build_request
from paiwu.gateway.routes import published_services, routes_of
from tests.end_to_end.plants import EXAMPLES
from tests.gateway.test_requests import SEAL, problems_of

ROUTES = {route.method.name: route for route in routes_of(published_services())}


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*/plant.yaml")), ids=lambda p: p.parent.name)
def test_what_protobuf_prints_is_read_back_the_same(path):
    written, read, problems = read_plant_file(path).description, CheckPlantRequest(), Problems()
    printed = json_format.MessageToDict(written)
    assert "regionCode" in printed["plant"]
    Decoder(problems).fill(read, printed)
    assert (problems.errors, read) == ([], written)


def test_a_body_may_mix_spellings_and_map_keys_and_the_answer_stay_as_they_are(http):
    sizes = {"itemCount": {"value": "1", "unit": ""}, "item_count": {"value": "2", "unit": ""}}
    body = {"itemCount": 3, "inner": {"item_count": 4}, "sizes": sizes}
    answer = http.post(SEAL, json=body).json()
    assert (answer["item_count"], answer["inner"]["item_count"], answer["sizes"]) == (3, 4, sizes)


def test_a_query(http):
    answer = http.get("/v1/batches/7?inner.itemCount=4&sizes.itemCount.value=1").json()
    assert (answer["inner"]["item_count"], list(answer["sizes"])) == (4, ["itemCount"])


def test_a_field_mask_keeps_map_keys_and_unknown_paths_as_written(http):
    mask = "itemCount,inner.packTime,sizes.packTime,noSuch.itemCount"
    answer = http.patch(f"/v1/batches/7?updateMask={mask}", json={}).json()
    assert answer["update_mask"] == "item_count,inner.pack_time,sizes.packTime,noSuch.itemCount"


def test_every_field_of_every_real_mask_has_its_camel_case():
    updates = [r for r in ROUTES.values() if "update_mask" in r.method.input_type.fields_by_name]
    assert updates
    for route in updates:
        fields = route.method.input_type.fields_by_name[route.body].message_type.fields
        query = "updateMask=" + ",".join(field.json_name for field in fields)
        path = dict.fromkeys(route.template.parameters, "1")
        request = build_request(route, path, query.encode(), b"")
        assert request.update_mask.paths == [field.name for field in fields]


def test_an_uploads_query_and_options(http, backend):
    backend.answer = lambda _: [Batch()]
    http.post(
        "/v1/permits/P1/batches:upload?validateOnly=true",
        files=[("automatic", ("myFile.csv", b"x"))],
        data={"options": json.dumps({"myFile.csv": {"ductArea": "2 m2"}})},
    ).raise_for_status()
    [[first, second, _]] = backend.calls
    assert (first.header.validate_only, second.file.options.duct_area) == (True, "2 m2")


@pytest.mark.parametrize(
    ("query", "body", "field"),
    [
        ("", {"item_count": 1, "itemCount": 1}, "box.item_count"),
        ("", {"itemCount": None, "item_count": 1}, "box.item_count"),
        ("update_mask=name&updateMask=name", {}, "updateMask"),
        ("updateMask=itemCount,item_count", {}, "update_mask"),
    ],
)
def test_both_spellings_of_a_field_are_an_error(http, query, body, field):
    response = http.patch(f"/v1/batches/7?{query}", json=body)
    assert problems_of(response) == [(field, "CONFLICTING_FIELDS")]


def test_an_unknown_field_is_answered_with_each_name_once(http):
    text = http.post(SEAL, json={"zzz": 1}).text
    assert "item_count" in text and "itemCount" not in text
