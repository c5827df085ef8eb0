import copy

import pytest

from paiwu.api.limits.v1.limits_service_pb2 import CreateRulebookRequest
from paiwu.api.limits.v1.limits_service_pb2_grpc import LimitsServiceStub
from paiwu.api.limits.v1.plant_pb2 import ORIGIN_ALLOCATION
from paiwu.api.registry.v1 import registry_service_pb2 as api
from paiwu.api.registry.v1.registry_service_pb2_grpc import RegistryServiceStub
from paiwu.registry.rules.differences import differences
from tests.registry.steps import changed, check, draft, errors, promising, renew
from tests.support.cluster import refused
from tests.support.permits import adjust_permit, grant, issue_permit, submit
from tests.support.plants import example, value_of

LOCAL_STANDARD = """
id: DB46/9-2024
type: standard
title: 虚构的地方标准
family: DB46/9
medium: air
region: "469029"
new_from: 2024-01-01
existing_from: 2024-01-01
limits:
  - {clause: 表 1, kind: hourly, if_controlled: true, values: {nox: 120}}
"""


def compare(registry, permit, **fields):
    request = api.ComparePermitRevisionsRequest(name=permit.name, **fields)
    found = registry.ComparePermitRevisions(request).differences
    return {difference.field: difference for difference in found}


def expand(plant):
    plant.units[0].capacity.value = "101"


def move_the_stack(plant):
    plant.outlets[0].location.longitude = "120.08"


def move_the_site(plant):
    plant.region_code = "320923"


def add_a_line(plant):
    plant.units.add().CopyFrom(changed(plant.units[0], code="L2"))
    plant.outlets.add().CopyFrom(changed(plant.outlets[0], code="DA002", title="二号排气筒"))
    plant.units[1].sources[0].outlet = "DA002"
    del plant.units[1].facilities[:]


def raise_the_flow(plant):
    plant.units[0].sources[0].parameters["design_flow"].value = "26000"


@pytest.mark.parametrize(
    ("alter", "field", "item"),
    [
        (expand, "plant.units[0].capacity", "（一）"),
        (add_a_line, "plant.units[1]", "（一）"),
        (move_the_stack, "plant.outlets[0].location", "（二）"),
        (move_the_site, "plant.region_code", "（二）"),
        (add_a_line, "plant.outlets[1]", "（三）"),
        (raise_the_flow, "terms.limits[air/nox/annual]", "（三）"),
    ],
)
def test_article_15_changes_need_a_reapplication(registry, permit, alter, field, item):
    plant = copy.deepcopy(permit.plant)
    alter(plant)
    asked = {"permit": permit.name, "plant": plant}
    for kind in (api.APPLICATION_KIND_ADJUSTMENT, api.APPLICATION_KIND_RENEWAL):
        problems = check(registry, kind=kind, **asked)
        found = {p.field: p.clause for p in problems if p.reason == "REAPPLICATION_REQUIRED"}
        assert f"第十五条第{item}项" in found[field]
    assert not errors(check(registry, kind=api.APPLICATION_KIND_REAPPLICATION, **asked))


def test_a_promise_is_made_by_adjustment_but_not_taken_back(cluster, permit):
    adjust_permit(cluster, permit, promising(permit.plant, 200), "2025-07-01")
    with refused("REAPPLICATION_REQUIRED") as refusal:
        adjust_permit(cluster, permit, permit.plant, "2025-08-01")
    assert "DA001 的氮氧化物限值 200 mg/m³ 变为" in refusal.message


def test_an_adjustment_must_change_something(registry, permit):
    problems = check(registry, permit=permit.name, kind=api.APPLICATION_KIND_ADJUSTMENT)
    assert errors(problems) == {("NOTHING_CHANGED", "plant")}


def test_only_an_authority_changes_a_permit_for_a_new_cap(cluster, plant):
    plant.caps.add(pollutant="nox", value={"value": "10", "unit": "t/a"}, origin=ORIGIN_ALLOCATION)
    permit = issue_permit(cluster, plant)
    plant.caps[0].value.value = "12"
    asked = {"permit": permit.name, "kind": api.APPLICATION_KIND_STANDARD_CHANGE, "plant": plant}
    operator = cluster.stub(RegistryServiceStub, "operator", enterprise=permit.enterprise[-18:])
    with refused("ROLE_NOT_ALLOWED"):
        check(operator, **asked)
    revised = grant(cluster, submit(cluster, first_day="2027-01-01", **asked))
    assert value_of(revised.terms, "air", "nox", "annual", "2027-01-01") == 12
    assert (revised.effective_day, revised.last_day) == ("2027-01-01", "2029-12-31")


def test_a_difference_names_the_limit_with_its_old_and_new_value(cluster, registry, permit):
    adjust_permit(cluster, permit, promising(permit.plant, 280), "2025-07-01")
    found = compare(registry, permit)
    limit = found["terms.limits[DA001/nox/hourly].value"]
    assert (limit.before, limit.after) == ("300", "280")
    assert limit.label.endswith("DA001/nox/hourly › 限值")
    assert found["plant.outlets[DA001].limits[nox/hourly]"].before == ""
    backwards = compare(registry, permit, from_revision=2, to_revision=1)
    assert backwards[limit.field].after == "300"


@pytest.mark.parametrize("name", ["incinerator", "ammonia-urea", "phosphate"])
def test_a_renewal_under_the_same_standards_differs_only_in_its_dates(cluster, registry, name):
    permit = issue_permit(cluster, example(name))
    renew(cluster, permit)
    assert set(compare(registry, permit)) == {"first_day", "last_day"}


def test_the_order_of_a_list_is_no_difference():
    before = api.Permit(plant=example("slaughterhouse"))
    after = copy.deepcopy(before)
    after.plant.outlets.reverse()
    after.plant.controlled_pollutants.reverse()
    assert not differences(before, after)
    after.plant.outlets[1].parameters["height"].value = "45"
    assert [(d.field, d.before, d.after) for d in differences(before, after)] == [
        ("plant.outlets[DA001].parameters[height]", "60 m", "45 m")
    ]


def test_terms_that_a_new_standard_has_overtaken_are_not_signed(
    cluster, registry, enterprise, plant
):
    plant.region_code = "469029"
    application = submit(cluster, enterprise=enterprise, plant=plant)
    loading = CreateRulebookRequest(rulebook={"content": LOCAL_STANDARD})
    cluster.stub(LimitsServiceStub).CreateRulebook(loading)
    with refused("TERMS_OUTDATED"):
        grant(cluster, application)
    registry.ReturnApplication(api.ReturnApplicationRequest(name=application.name, reason="新标准"))
    registry.SubmitApplication(api.SubmitApplicationRequest(name=application.name))
    assert value_of(grant(cluster, application).terms, "DA001", "nox", "hourly") == 120


def test_an_overtaken_draft_goes_on_once_its_author_has_seen_the_new_revision(
    cluster, registry, permit
):
    plant = changed(permit.plant, postcode="224500")
    name = draft(
        registry, permit=permit.name, kind=api.APPLICATION_KIND_ADJUSTMENT, plant=plant
    ).name
    adjust_permit(cluster, permit, changed(permit.plant, postcode="224000"), "2025-07-01")
    with refused("PERMIT_CHANGED"):
        registry.SubmitApplication(api.SubmitApplicationRequest(name=name))
    rebased = api.Application(name=name, base_revision=2)
    registry.UpdateApplication(api.UpdateApplicationRequest(application=rebased))
    submitted = registry.SubmitApplication(api.SubmitApplicationRequest(name=name))
    assert [(d.before, d.after) for d in submitted.differences] == [("224000", "224500")]
    assert grant(cluster, submitted).revision == 3
