"""Paging, request ids, the journal and rows in bulk, on both databases."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from threading import Event

import pytest
from sqlalchemy.orm import registry
from sqlmodel import Field, SQLModel, delete, select

from paiwu.api.common.v1.access_pb2 import ROLE_PLATFORM, ListChangesRequest
from paiwu.api.common.v1.common_pb2 import Quantity
from paiwu.api.registry.v1.registry_service_pb2 import (
    CancelPermitRequest,
    ListApplicationsRequest,
    ListPermitsRequest,
)
from paiwu.common import paging
from paiwu.common.bulk import insert_all
from paiwu.common.calls import Call, current_call
from paiwu.common.database import Database, last_step
from paiwu.common.errors import RefusedError, not_found
from paiwu.common.identity import Caller, Scope
from paiwu.common.journal import Journal, JournalEntry
from paiwu.common.requests import AnsweredRequest, Requests, check_etag, etag_of
from paiwu.common.settings import sqlite_url


class Table(SQLModel, registry=registry()):
    pass


class Entry(JournalEntry, Table, table=True):
    pass


class Answer(AnsweredRequest, Table, table=True):
    pass


class Crate(Table, table=True):
    serial: int | None = Field(None, primary_key=True)
    label: str
    is_full: bool
    body: bytes


@contextmanager
def calling(subject="甲", **scope):
    before = current_call.set(Call(Caller(subject, ROLE_PLATFORM, Scope(**scope)), "", 0))
    yield
    current_call.reset(before)


@contextmanager
def refusal(reason):
    """The reason of the refusal, or of its one problem."""
    with pytest.raises(RefusedError) as caught:
        yield
    assert [p.reason for p in caught.value.problems or [caught.value]] == [reason]


@pytest.fixture(scope="module", params=["sqlite", "postgresql"])
def database(request, tmp_path_factory):
    with ExitStack() as stack:
        url = sqlite_url("records", tmp_path_factory.mktemp("records"))
        if request.param == "postgresql":
            url = stack.enter_context(request.getfixturevalue("new_postgres")())
        opened = Database(url)
        stack.callback(opened.close)
        Table.metadata.create_all(opened.engine)
        yield opened


@pytest.fixture
def journal(database):
    database.write(lambda session: [session.exec(delete(table)) for table in (Entry, Answer)])
    with calling():
        yield Journal(database, Entry)


def note(journal, session, action="thing.made", enterprise="A", region="130203"):
    content = Quantity(value=action)
    journal.record(session, action, "things/1", content, enterprise=enterprise, region=region)
    return content


def record(journal, *arguments):
    journal.database.write(lambda session: note(journal, session, *arguments))


def sequences(journal, **fields):
    page = journal.read(ListChangesRequest(**fields))
    return [change.sequence for change in page.changes], page.last_sequence


def test_a_change_carries_its_author_and_content(journal):
    record(journal)
    [change], content = journal.read(ListChangesRequest()).changes, Quantity()
    assert change.content.Unpack(content)
    assert (change.author, change.region_code, content.value) == ("甲", "130203", "thing.made")


def test_a_reader_moves_past_changes_that_are_not_its_own(journal):
    for change in [("a_b", "A", "130203"), ("axb", "B", "130402"), ("c", "A", "140100")]:
        record(journal, *change)
    assert sequences(journal, page_size=2) == ([1, 2], 2)
    assert sequences(journal, after_sequence=2) == ([3], 3)
    assert sequences(journal, action_prefix="a_") == ([1], 3)
    with calling(region="130000"):
        assert sequences(journal) == ([1, 2], 3)
    with calling(enterprise="A", region="140000"):
        assert sequences(journal) == ([3], 3)
    with refusal("BAD_TEXT"):
        sequences(journal, action_prefix="\0")


def test_a_slow_writer_is_not_overtaken(journal):
    recorded, finish = Event(), Event()

    def slow(session):
        note(journal, session, "slow")
        # After the journal's own last step, so with a sequence taken and not yet committed.
        last_step(session, lambda *_: (recorded.set(), finish.wait(60)))

    def write(work):
        with calling():
            journal.database.write(work)

    with ThreadPoolExecutor(2) as pool:
        first = pool.submit(write, slow)
        recorded.wait(60)
        second = pool.submit(write, lambda session: note(journal, session, "quick"))
        meanwhile = sequences(journal)
        finish.set()
        first.result(), second.result()
    assert meanwhile == ([], 0)
    assert [c.action for c in journal.read(ListChangesRequest()).changes] == ["slow", "quick"]


def once(journal, request_id, value="1", work=None):
    work = work or (lambda session: note(journal, session))
    requests = Requests(journal.database, Answer)
    return requests.once(CancelPermitRequest(reason=value, request_id=request_id), Quantity, work)


def test_a_request_id_runs_its_work_once_for_each_caller(journal):
    assert once(journal, "r") == once(journal, "r") == Quantity(value="thing.made")
    assert sequences(journal)[0] == [1]
    with refusal("REQUEST_ID_REUSED"):
        once(journal, "r", "2")
    with refusal("TOO_LONG"):
        once(journal, "r" * 129)
    with calling("乙"):
        once(journal, "r", "2")
    once(journal, ""), once(journal, "")
    assert sequences(journal)[0] == [1, 2, 3, 4]


def test_a_refused_request_leaves_nothing_and_may_be_tried_again(journal):
    def failing(session):
        note(journal, session)
        session.flush()
        raise not_found("事物", "1")

    with refusal("NOT_FOUND"):
        once(journal, "r", work=failing)
    assert sequences(journal) == ([], 0)
    once(journal, "r")
    assert sequences(journal) == ([1], 1)


def test_an_etag_follows_the_content_and_is_optional():
    etag = etag_of(Quantity(value="1"))
    check_etag("", etag)
    check_etag(etag_of(Quantity(value="1")), etag)
    with refusal("ETAG_MISMATCH"):
        check_etag(etag_of(Quantity(value="2")), etag)


@pytest.mark.parametrize("key", [Entry.sequence, Entry.action], ids=["number", "text"])
def test_a_page_goes_on_from_its_last_row_when_earlier_ones_are_gone(journal, key):
    def page(token):
        with journal.database.read() as session:
            request = ListPermitsRequest(page_size=2, page_token=token)
            rows, token = paging.page(session, select(Entry), key, request)
        return [row.action for row in rows], token

    for action in "abcd":
        record(journal, action)
    first, token = page("")
    journal.database.write(lambda session: session.exec(delete(Entry).where(Entry.sequence == 1)))
    assert (first, page(token)) == (["a", "b"], (["c", "d"], ""))


def test_a_token_serves_only_the_list_and_filters_that_gave_it():
    items = list("abcde")
    _, token = paging.page_of(items, ListPermitsRequest(page_size=2))
    assert paging.page_of(items, ListPermitsRequest(page_token=token)) == (list("cde"), "")
    for request in [
        ListPermitsRequest(page_token=token, region_code="130000"),
        ListApplicationsRequest(page_token=token),
        ListPermitsRequest(page_token="不是令牌"),
    ]:
        with refusal("BAD_PAGE_TOKEN"):
            paging.page_of(items, request)


def test_a_page_size_is_bounded():
    assert [paging.page_size(asked) for asked in (0, 7, 5000)] == [50, 7, 1000]
    with refusal("OUT_OF_RANGE"):
        paging.page_size(-1)


@pytest.mark.parametrize(
    "given",
    [
        [("甲", True, b"\0"), ("乙", False, b"\1")],
        [("100%", True, b"a"), ("100%", False, b"a"), ("100%", True, b"b")],
        [("甲", False, b"")] * 3,
    ],
)
def test_rows_in_bulk_are_all_stored_whatever_they_share(database, given):
    rows = [{"label": label, "is_full": is_full, "body": body} for label, is_full, body in given]
    database.write(lambda session: session.exec(delete(Crate)))
    database.write(lambda session: insert_all(session.connection(), Crate, rows))
    with database.read() as session:
        stored = session.exec(select(Crate).order_by(Crate.serial))
        assert [(crate.label, crate.is_full, crate.body) for crate in stored] == given
