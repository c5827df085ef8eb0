"""Names are one line. Free text keeps its line breaks, and what was stored earlier still works."""

import pytest

from paiwu.api.registry.v1 import registry_service_pb2 as api
from paiwu.api.registry.v1.registry_service_pb2_grpc import RegistryServiceStub
from paiwu.registry.rules import applications, enterprises
from tests.registry.steps import changed, check, draft, errors, renew
from tests.support.cluster import refused
from tests.support.permits import issue_permit, new_credit_code, new_enterprise
from tests.support.plants import example


@pytest.fixture
def stub(cluster):
    return cluster.stub(RegistryServiceStub)


def register(stub, title):
    enterprise = api.Enterprise(title=title, credit_code=new_credit_code())
    return stub.CreateEnterprise(api.CreateEnterpriseRequest(enterprise=enterprise))


@pytest.mark.parametrize("character", "\0\t\n\r\x1b\x7f\x85\u2028\u202e\uffff", ids=ascii)
def test_a_control_character_in_a_name_is_refused_with_its_place(stub, character):
    with refused("INVALID_INPUT") as refusal:
        register(stub, f"甲{character}厂")
    assert errors(refusal.problems) == {("BAD_TEXT", "enterprise.title")}
    assert f"第 2 个字符是 U+{ord(character):04X}" in refusal.problems[0].description


def test_wide_spaces_and_rare_characters_stay_and_a_pasted_line_end_is_trimmed(stub):
    assert register(stub, "𠮷\u3000\ue000厂\r\n").title == "𠮷\u3000\ue000厂"


def test_a_plants_free_text_keeps_its_lines_and_its_title_has_one(cluster, stub):
    plant, holder = example("incinerator"), new_enterprise(cluster).name
    plant.other_requirements.append("一、\t甲\n二、乙")
    stored = draft(stub, enterprise=holder, plant=plant, reason="甲\r\n乙")
    assert (stored.plant, stored.reason) == (plant, "甲\r\n乙")
    problems = check(stub, enterprise=holder, plant=changed(plant, title="甲\n厂"))
    assert ("BAD_TEXT", "plant.title") in errors(problems)


def test_records_stored_with_such_characters_can_still_be_changed(cluster, stub, monkeypatch):
    with monkeypatch.context() as earlier:
        for rules in (applications, enterprises):
            earlier.setattr(rules, "check_new_texts", lambda *_: None)
        name = register(stub, "甲\x1b厂").name
        permit = issue_permit(
            cluster, changed(example("incinerator"), title="甲\t厂"), "2025-01-01"
        )
    request = api.UpdateEnterpriseRequest(enterprise={"name": name, "postcode": "063000"})
    assert stub.UpdateEnterprise(request).title == "甲\x1b厂"
    assert renew(cluster, permit).plant.title == "甲\t厂"
