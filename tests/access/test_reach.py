"""What the table of RPCs cannot show: rights that depend on what a request holds."""

import uuid

import pytest

from paiwu.common.names import last_id
from tests.access.calling import RPCS
from tests.access.world import PEOPLE, PERIOD, encoded
from tests.reporting.reading_back import ROWS, pdf_pages, squeezed


def enforcement_result(site, **fields):
    result = {
        "outlet": "DA001",
        "pollutant": "hg",
        "sample_time": f"2025-01-15 10:{next(site.serials) % 60:02}",
        "concentration": {"value": "0.01", "unit": "mg/m³"},
        "enforcement": True,
    }
    return {"parent": site.permit, "batch": {"records": {"manual_results": [result | fields]}}}


def excused_outage(site):
    day = f"2025-01-{next(site.serials) % 28 + 1:02}"
    event = {
        "outlet": "DA001",
        "kind": "excused_outage",
        "start": f"{day} 01:00",
        "end": f"{day} 02:00",
    }
    return {"parent": site.permit, "batch": {"records": {"events": [event]}}}


def withdrawal(site):
    request = enforcement_result(site)
    site.do("accounting.CreateBatch", **request)
    request["batch"]["correction_reason"] = "撤回"
    request["batch"]["records"]["manual_results"][0]["withdrawn"] = True
    return request


def titled_as_enforcement(site):
    heading = "执法监测结果\n采样时间,排放口编号,污染物,实测浓度,单位"
    table = f"{heading}\n2025-01-20 10:00,DA001,汞,0.01,mg/m³\n"
    return site.laboratory_file() | {"chunk": encoded(table)}


@pytest.mark.parametrize(
    ("name", "make"),
    [
        ("CreateBatch", enforcement_result),
        ("CreateBatch", excused_outage),
        ("CreateBatch", withdrawal),
        ("ImportBatches", lambda site: {"requests": [enforcement_result(site)]}),
        ("UploadFiles", lambda site: site.laboratory_file("执法监测")),
        ("UploadFiles", titled_as_enforcement),
    ],
)
def test_only_an_authority_enters_or_withdraws_an_official_record(name, make, world, site):
    rpc, request = RPCS[f"accounting.{name}"], make(site)
    before = world.contents()
    for route in rpc.ways:
        for role in ("operator", "province"):
            assert world.ask(rpc, request, site.token(role), route).reason == "ROLE_NOT_ALLOWED"
    assert world.contents() == before
    assert world.ask(rpc, request, site.token("authority")).status == "OK"
    assert world.contents() != before


def test_an_application_cannot_arrive_already_decided(world, site):
    forged = site.form() | {"state": "APPLICATION_STATE_ISSUED"}
    request = {"application": forged}
    answer = world.ask(RPCS["registry.CreateApplication"], request, site.token("operator"))
    assert answer.body["state"] == "APPLICATION_STATE_DRAFT"
    request = {"application": {"name": answer.body["name"], "state": forged["state"]}}
    world.ask(RPCS["registry.UpdateApplication"], request, site.token("operator"))
    assert (
        world.do("registry.GetApplication", name=answer.body["name"])["state"]
        == "APPLICATION_STATE_DRAFT"
    )


def test_a_request_of_ones_own_cannot_cite_anothers_records(world, site, other_site):
    own = other_site.permit
    change = {"kind": "APPLICATION_KIND_ADJUSTMENT", "permit": site.permit}
    attempts = [
        ("registry.CreateApplication", {"application": other_site.form() | change}),
        ("registry.CheckApplication", {"application": other_site.form() | change}),
        (
            "registry.CreateApplication",
            {"application": other_site.form() | {"enterprise": site.enterprise}},
        ),
        (
            "registry.RemoveAttachment",
            {"name": other_site.application, "attachment": site.attachment},
        ),
        ("reporting.CreateReport", {"parent": own, "report": {"assessment": site.assessment}}),
        ("accounting.CreateDevice", {"parent": own, "device": site.logger(site.mn)}),
    ]
    before = world.contents()
    for name, request in attempts:
        for role in ("operator", "authority"):
            answer = world.ask(RPCS[name], request, other_site.token(role))
            assert answer.reason in ("NOT_FOUND", "MN_TAKEN"), (name, role, answer.body)
            unknown = [mark for mark in site.marks if mark not in str(request)]
            assert not answer.shows([*unknown, *PEOPLE.values()]), name
    assert world.contents() == before


@pytest.mark.parametrize(
    "name", ["registry.ListPermits", "registry.ListApplications", "reporting.SearchObligations"]
)
def test_a_filter_a_header_or_a_page_token_does_not_widen_a_list(name, world, site, other_site):
    rpc, base = RPCS[name], {"period": "2025"} if "Search" in name else {}
    site.new_permit()
    first = world.ask(rpc, base | {"page_size": 1}, site.token("authority"))
    assert first.shows(site.marks)
    filters = [{"region_code": site.region}, {"page_token": first.body["next_page_token"]}]
    filters += [] if base else [{"enterprise": site.enterprise}]
    for role in ("operator", "province"):
        token = other_site.token(role)
        for own in filters:
            assert not world.ask(rpc, base | own, token).shows([site.title, f"permits/{site.code}"])
        for scope in ("/", f"{site.code}/", f"/{site.region}", "/000000", "/00"):
            assert not world.ask(rpc, base, token, headers=[("paiwu-scope", scope)]).shows(
                site.marks
            )


def test_one_stream_of_batches_stores_only_those_within_reach(world, site, other_site):
    rpc, positions = RPCS["accounting.ImportBatches"], world.feed_positions()
    batches = [{"parent": s.permit, "batch": s.readings()} for s in (other_site, site, other_site)]
    world.send(rpc, rpc.messages({"requests": batches}), other_site.token("province"))
    assert [c["enterprise"] for c in world.changes_since(positions)] == [other_site.code] * 2


def test_the_region_above_reaches_the_site(world, site, other_site):
    token = world.token("province", region="130000")
    assert world.ask(RPCS["registry.GetPermit"], {"name": site.permit}, token).status == "OK"
    for service in world.addresses:
        feed = world.ask(RPCS[f"{service}.ListChanges"], {"page_size": 1000}, token)
        assert {change["region_code"][:2] for change in feed.body["changes"]} == {"13"}


@pytest.mark.parametrize(("region", "asked"), [("130203", "130200"), ("320000", "")])
def test_a_sweep_covers_only_its_authors_region(region, asked, world, site, other_site):
    token = world.token("authority", region=region)
    name = world.sweep(token, region_code=asked)
    results = world.ask(RPCS["compliance.ListSweepResults"], {"parent": name}, token).body
    expected = [] if asked else [other_site.permit]
    assert [result["permit"] for result in results["results"]] == expected
    roll_up = world.ask(RPCS["compliance.RollUpSweep"], {"name": name}, token).body
    assert roll_up["total"]["permit_count"] == len(expected)


def test_one_request_id_in_two_hands_is_two_requests(world, site, other_site):
    rpc, request = (
        RPCS["compliance.CreateSweep"],
        {"sweep": {"period": PERIOD}, "request_id": uuid.uuid4().hex},
    )
    answers = [world.ask(rpc, request, s.token("province")).body for s in (site, other_site, site)]
    assert [answer["region_code"] for answer in answers] == ["130200", "320922", "130200"]
    assert answers[0]["name"] == answers[2]["name"]


def test_services_see_permits_without_people(world, site):
    people, period = PEOPLE.values(), {"first_day": "2025-01-01", "last_day": "2025-12-31"}
    assert world.ask(
        RPCS["registry.GetPermit"], {"name": site.permit}, site.token("operator")
    ).shows(people)
    for name, request in [
        ("GetPermit", {"name": site.permit}),
        ("GetPermitHistory", {"name": site.permit, **period}),
        ("BatchGetPermitHistories", {"requests": [{"name": site.permit, **period}]}),
        ("ListPermitRevisions", {"parent": site.permit}),
        ("ListPermits", {}),
    ]:
        answer = world.ask(RPCS[f"registry.{name}"], request, site.token("reporting"))
        assert answer.shows([site.code])
        assert not answer.shows(people), name


def test_a_devices_password_is_in_no_answer_or_feed(world, site):
    for name, request in [
        ("GetDevice", {"name": site.device}),
        ("ListChanges", {"action_prefix": "device."}),
    ]:
        answer = world.ask(RPCS[f"accounting.{name}"], request, site.token("authority"))
        assert answer.shows([site.mn, site.logger()["password"]]) == [site.mn]


def people_in(answer, form):
    assert answer.status == "OK", answer.body
    text = "".join(pdf_pages(answer.content)) if form == "pdf" else str(ROWS[form](answer.content))
    text = squeezed(text + answer.content.decode(errors="ignore"))
    return [key for key, said in PEOPLE.items() if said in text]


@pytest.mark.parametrize("form", [*ROWS, "pdf"])
def test_a_published_report_names_nobody(form, world, site):
    request = {"name": site.report, "format": f"FORMAT_{form.upper()}"}
    own = world.ask(RPCS["reporting.DownloadReport"], request, site.token("operator"))
    assert {"representative", "technician", "technician_phone", "writer"} <= {*people_in(own, form)}
    assert people_in(world.ask(RPCS["reporting.DownloadPublicReport"], request, ""), form) == []


@pytest.mark.parametrize("role", ["public", "operator"])
def test_the_rest_of_the_public_view_names_nobody_whoever_asks(role, world, site):
    for name, request in [
        ("ListPublicPermits", {"region_code": site.region}),
        ("GetPublicPermit", {"name": site.permit}),
        ("DownloadPublicPermit", {"name": site.permit, "format": "FORMAT_HTML"}),
        ("ListPublicReports", {"parent": site.permit}),
    ]:
        answer = world.ask(RPCS[f"reporting.{name}"], request, site.token(role))
        assert answer.shows([last_id(site.permit)])
        assert not answer.shows([*PEOPLE.values(), "test-platform"]), name


def test_a_draft_is_not_published(world, site):
    request = {"name": site.draft_report, "format": "FORMAT_JSON"}
    assert world.ask(RPCS["reporting.DownloadPublicReport"], request, "").status == "NOT_FOUND"
    listed = world.ask(RPCS["reporting.ListPublicReports"], {"parent": site.permit}, "").body
    names = [report["name"] for report in listed["reports"]]
    assert site.report in names
    assert site.draft_report not in names
