from datetime import date

import pytest

from paiwu.api.registry.v1 import registry_service_pb2 as api
from paiwu.api.registry.v1.registry_service_pb2_grpc import RegistryServiceStub
from paiwu.registry.rules.law import term_end
from tests.registry.steps import changed, history, on, promising, renew
from tests.support.cluster import refused
from tests.support.permits import (
    adjust_permit,
    grant,
    issue_permit,
    reissue_permit,
    revoke_permit,
    submit,
)
from tests.support.plants import value_of


def rename(cluster, permit, title):
    given = api.Enterprise(name=permit.enterprise, title=title)
    cluster.stub(RegistryServiceStub).UpdateEnterprise(
        api.UpdateEnterpriseRequest(enterprise=given)
    )


def cancel(registry, permit, **fields):
    return registry.CancelPermit(api.CancelPermitRequest(name=permit.name, reason="终止", **fields))


@pytest.mark.parametrize(
    ("first_day", "last_day"),
    [
        ("2025-01-01", "2029-12-31"),
        ("2025-07-31", "2030-07-30"),
        ("2024-02-29", "2029-02-28"),
        ("2023-03-01", "2028-02-29"),
    ],
)
def test_a_term_is_five_years(first_day, last_day):
    assert term_end(date.fromisoformat(first_day)) == date.fromisoformat(last_day)


def test_a_whole_life_is_read_back_day_by_day(either_cluster, plant):
    registry = either_cluster.stub(RegistryServiceStub)
    permit = issue_permit(either_cluster, plant)
    adjust_permit(either_cluster, permit, promising(plant, 200), "2025-07-01")
    reissued = reissue_permit(either_cluster, permit, plant, "2026-02-01")
    revoke_permit(either_cluster, permit, "2026-04-01")
    cancel(registry, permit, decision_day="2026-05-01")
    assert (reissued.first_day, reissued.last_day) == ("2026-02-01", "2031-01-31")
    assert history(registry, permit, "2024-12-01", "2026-12-31") == [
        ("2024-12-01", "2024-12-31", 1, "pending"),
        ("2025-01-01", "2025-06-30", 1, "in_force"),
        ("2025-07-01", "2026-01-31", 2, "in_force"),
        ("2026-02-01", "2026-03-31", 3, "in_force"),
        ("2026-04-01", "2026-04-30", 4, "revoked"),
        ("2026-05-01", "2026-12-31", 5, "cancelled"),
    ]
    # GB 18484-2020 table 3 gives 300 mg/m³.
    for day, limit in [("2025-06-30", 300), ("2025-07-01", 200), ("2026-02-01", 300)]:
        assert value_of(on(registry, permit, day).terms, "DA001", "nox", "hourly", day) == limit
    assert on(registry, permit, "2025-06-30") == permit
    revisions = registry.ListPermitRevisions(api.ListPermitRevisionsRequest(parent=permit.name))
    actions = [api.PermitAction.Name(r.action).split("_")[-1] for r in revisions.revisions]
    assert actions == ["ISSUED", "ADJUSTED", "REISSUED", "REVOKED", "CANCELLED"]


def test_history_up_to_a_revision_is_the_same_after_later_decisions(cluster, registry, permit):
    before = history(registry, permit, "2025-01-01", "2025-12-31")
    revoke_permit(cluster, permit, "2025-03-01")
    assert history(registry, permit, "2025-01-01", "2025-12-31") != before
    assert history(registry, permit, "2025-01-01", "2025-12-31", up_to_revision=1) == before


def test_a_permit_expires_by_itself_and_is_then_past_adjusting(
    cluster, registry, permit, set_today
):
    assert on(registry, permit, "2029-12-31").state == api.PERMIT_STATE_IN_FORCE
    set_today("2030-01-01")
    newest = registry.GetPermit(api.GetPermitRequest(name=permit.name))
    assert (newest.revision, newest.state) == (1, api.PERMIT_STATE_EXPIRED)
    with refused("PERMIT_EXPIRED"):
        adjust_permit(cluster, permit, promising(permit.plant, 200), "")
    with refused("PERMIT_EXPIRED"):
        revoke_permit(cluster, permit, "")
    assert cancel(registry, permit).state == api.PERMIT_STATE_CANCELLED


@pytest.mark.parametrize(
    ("applied", "decided", "first_day", "last_day"),
    [
        # 1 November is 60 days before 31 December.
        ("2029-11-01", "2030-01-20", "2030-01-01", "2034-12-31"),
        ("2029-11-02", "2029-12-31", "2030-01-01", "2034-12-31"),
        ("2029-11-02", "2030-01-20", "2030-01-20", "2035-01-19"),
    ],
)
def test_only_a_late_renewal_decided_after_expiry_leaves_a_gap(
    cluster, registry, permit, set_today, applied, decided, first_day, last_day
):
    set_today(decided)
    renewed = renew(cluster, permit, application_day=applied)
    assert (renewed.first_day, renewed.last_day) == (first_day, last_day)
    gap = [("2030-01-01", "2030-01-19", 1, "expired")] if first_day != "2030-01-01" else []
    assert history(registry, permit, "2029-12-01", "2030-01-31") == [
        ("2029-12-01", "2029-12-31", 1, "in_force"),
        *gap,
        (first_day, "2030-01-31", 2, "in_force"),
    ]


def test_a_renewal_that_has_not_begun_is_not_renewed_or_undone(cluster, permit):
    renew(cluster, permit)
    with refused("TERM_NOT_STARTED"):
        renew(cluster, permit)
    with refused("BEFORE_LATER_REVISION"):
        adjust_permit(cluster, permit, promising(permit.plant, 200), "2026-06-15")


def test_a_new_name_keeps_the_terms_and_carries_into_a_renewal(cluster, registry, permit):
    kind = api.APPLICATION_KIND_CHANGE
    with refused("INVALID_INPUT"):
        submit(cluster, permit=permit.name, kind=kind)
    renew(cluster, permit)
    rename(cluster, permit, "更名后的公司")
    application = submit(cluster, permit=permit.name, kind=kind, changed_day="2026-04-01")
    assert "LATE_APPLICATION" in {warning.reason for warning in application.warnings}
    grant(cluster, application)
    before, after, renewed = (
        on(registry, permit, day) for day in ("2026-06-14", "2026-06-15", "2030-01-01")
    )
    assert before.enterprise_title == permit.enterprise_title
    assert after.enterprise_title == renewed.enterprise_title == "更名后的公司"
    assert (after.terms, after.last_day) == (permit.terms, "2029-12-31")
    assert (renewed.last_day, renewed.state) == ("2034-12-31", api.PERMIT_STATE_IN_FORCE)


def test_a_change_of_details_cannot_alter_the_plant(cluster, permit):
    rename(cluster, permit, "更名后的公司")
    plant = changed(permit.plant, special_air_limits=True)
    with refused("INVALID_INPUT") as refusal:
        submit(cluster, permit=permit.name, kind=api.APPLICATION_KIND_CHANGE, plant=plant)
    assert [p.reason for p in refusal.problems] == ["NOT_A_CHANGE_OF_DETAILS"]


def test_a_revocation_also_ends_a_renewal_to_come(cluster, registry, permit):
    renew(cluster, permit)
    revoke_permit(cluster, permit, "2026-06-01")
    assert on(registry, permit, "2030-06-01").state == api.PERMIT_STATE_REVOKED
    with refused("PERMIT_REVOKED"):
        reissue_permit(cluster, permit, permit.plant, "")
    with refused("PERMIT_REVOKED"):
        revoke_permit(cluster, permit, "")


def test_only_an_annulment_reaches_back_past_a_later_revision(cluster, registry, permit):
    adjusted = adjust_permit(cluster, permit, promising(permit.plant, 200), "2025-07-01")
    with refused("BEFORE_LATER_REVISION"):
        revoke_permit(cluster, permit, "2025-06-30")
    request = api.RevokePermitRequest(
        name=permit.name, reason="材料不实", decision_day="2025-01-01", annul=True, etag=permit.etag
    )
    with refused("ETAG_MISMATCH"):
        registry.RevokePermit(request)
    request.etag = adjusted.etag
    registry.RevokePermit(request)
    assert history(registry, permit, "2025-01-01", "2025-12-31") == [
        ("2025-01-01", "2025-12-31", 3, "annulled")
    ]


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"revision": 2}, "NOT_FOUND"),
        ({"revision": -1}, "NOT_FOUND"),
        ({"day": "2025-02-30"}, "INVALID_INPUT"),
        ({"day": "2025-02-01", "revision": 1}, "INVALID_INPUT"),
    ],
)
def test_a_reading_that_cannot_be_had_is_refused(registry, permit, fields, reason):
    with refused(reason):
        registry.GetPermit(api.GetPermitRequest(name=permit.name, **fields))


def test_an_annulment_reaches_back_no_further_than_the_first_day(registry, permit):
    request = api.RevokePermitRequest(name=permit.name, reason="材料不实", annul=True)
    with refused("INVALID_INPUT") as refusal:
        registry.RevokePermit(changed(request, decision_day="2024-12-31"))
    assert [(p.reason, p.field) for p in refusal.problems] == [("OUT_OF_RANGE", "decision_day")]
    registry.RevokePermit(changed(request, decision_day="2025-01-01"))
    assert on(registry, permit, "2025-01-01").state == api.PERMIT_STATE_ANNULLED


def histories(registry, *requests):
    asked = api.BatchGetPermitHistoriesRequest(requests=requests)
    return list(registry.BatchGetPermitHistories(asked).histories)


def history_request(permit, **fields):
    days = {"first_day": "2024-12-01", "last_day": "2025-12-31"}
    return api.GetPermitHistoryRequest(name=permit.name, **days | fields)


def test_histories_read_together_are_those_read_one_by_one(cluster, registry, permit, plant):
    adjust_permit(cluster, permit, promising(permit.plant, 200), "2025-07-01")
    requests = [
        history_request(permit),
        history_request(issue_permit(cluster, plant), first_day="2025-03-01"),
        history_request(permit, up_to_revision=1),
    ]
    found = histories(registry, *requests)
    assert [[span.permit.revision for span in h.spans] for h in found] == [[1, 1, 2], [1], [1, 1]]
    assert found == [registry.GetPermitHistory(request) for request in requests]


def test_one_bad_request_refuses_the_batch_of_histories(registry, permit):
    good = history_request(permit)
    with refused("NOT_FOUND"):
        histories(registry, good, history_request(permit, up_to_revision=2))
    with refused("NOT_FOUND"):
        histories(registry, good, changed(good, name=f"permits/{'0' * 21}V"))
    with refused("INVALID_INPUT"):
        histories(registry, *[good] * 21)
