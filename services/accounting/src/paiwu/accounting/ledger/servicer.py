"""LedgerService over gRPC. Fetching the permit is what shows that the caller may reach it."""

from collections.abc import Iterator
from io import BytesIO

import grpc

from paiwu.accounting.devices.folding import Folder
from paiwu.accounting.ledger.checking import check_ledger
from paiwu.accounting.ledger.keeping import Keeper, Manner
from paiwu.accounting.ledger.rules import forms, sheets
from paiwu.accounting.ledger.rules.entries import MAX_ROWS, Checked, Draft, check
from paiwu.accounting.ledger.rules.values import read_text
from paiwu.accounting.ledger.store import Ledger
from paiwu.accounting.periods import read_period
from paiwu.accounting.permits import Permits
from paiwu.accounting.rules.history import History
from paiwu.accounting.store import Store
from paiwu.api.accounting.v1 import ledger_service_pb2 as api
from paiwu.api.accounting.v1 import ledger_service_pb2_grpc
from paiwu.api.common.v1.common_pb2 import FileChunk
from paiwu.common.admission import reserve_memory
from paiwu.common.downloads import chunks
from paiwu.common.errors import BadValueError, Problems, argument
from paiwu.common.names import permit_child, permit_number
from paiwu.common.periods import now, parse_time
from paiwu.common.requests import pinned
from paiwu.common.tables import owner
from paiwu.intake.footprint import memory_to_read

_MAX_REASON = 500
_LEAST_ROW_BYTES, _ROW_MEMORY_BYTES = 20, 10_000
_DEFAULTED = ("kind", "specification", "subject", "recorder", "reviewer")


class LedgerServicer(ledger_service_pb2_grpc.LedgerServiceServicer):
    def __init__(self, store: Store, permits: Permits, folder: Folder) -> None:
        self._store = store
        self._permits = permits
        self._folder = folder

    def ListLedgerForms(
        self, request: api.ListLedgerFormsRequest, context: grpc.ServicerContext
    ) -> api.ListLedgerFormsResponse:
        history = self._permits.history(permit_number(request.parent))
        spans = (
            history.within(read_period(request.period)) if request.period else history.spans[-1:]
        )
        listed = forms.merged([span.revision.site for span in spans])
        return api.ListLedgerFormsResponse(forms=[form.message() for form in listed])

    def CreateLedgerEntry(
        self, request: api.CreateLedgerEntryRequest, context: grpc.ServicerContext
    ) -> api.LedgerEntry:
        manner = Manner(confirmed=request.confirmed, validate_only=request.validate_only)
        history, keeper = self._open(permit_number(request.parent), manner)
        return keeper.create(_checked(request.entry, history))

    def ImportLedgerEntries(
        self, request: api.ImportLedgerEntriesRequest, context: grpc.ServicerContext
    ) -> api.ImportLedgerEntriesResponse:
        with argument("correction_reason"):
            reason = read_text(request.correction_reason, _MAX_REASON)
        manner = Manner(reason, request.confirmed, request.validate_only)
        history, keeper = self._open(permit_number(request.parent), manner)
        reserve_memory(_memory_for(request))
        problems = Problems()
        drafts = _drafts(request, history, problems)
        return keeper.take_in(check(drafts, history, now().date(), problems), problems)

    def CorrectLedgerEntry(
        self, request: api.CorrectLedgerEntryRequest, context: grpc.ServicerContext
    ) -> api.LedgerEntry:
        number, position = permit_child(request.name, "ledgerEntries")
        with argument("reason"):
            if not (reason := read_text(request.reason, _MAX_REASON)):
                raise BadValueError("REQUIRED", "必须填写更正或撤回的理由")
        with argument("entry"):
            if request.withdraw == request.HasField("entry"):
                raise BadValueError(
                    "CONFLICTING_FIELDS", "更正填写 entry，撤回填写 withdraw，二者取一"
                )
        history, keeper = self._open(number, Manner(reason, request.confirmed))
        if request.withdraw:
            return keeper.withdraw(position)
        return keeper.correct(position, _checked(request.entry, history))

    def GetLedgerEntry(
        self, request: api.GetLedgerEntryRequest, context: grpc.ServicerContext
    ) -> api.LedgerEntry:
        number, position = permit_child(request.name, "ledgerEntries")
        self._permits.history(number)
        with self._store.database.read() as session:
            ledger = Ledger(session, number)
            return ledger.shown(ledger.row(position))

    def ListLedgerEntries(
        self, request: api.ListLedgerEntriesRequest, context: grpc.ServicerContext
    ) -> api.ListLedgerEntriesResponse:
        number = permit_number(request.parent)
        days = read_period(request.period) if request.period else None
        for name in ("kind", "subject"):
            with argument(name):
                read_text(getattr(request, name), 100)
        self._permits.history(number)
        with self._store.database.read() as session:
            ledger = Ledger(session, number)
            position = pinned(request, "ledger_position", ledger.newest())
            entries, token = ledger.page(request, days, position)
        return api.ListLedgerEntriesResponse(
            entries=entries, next_page_token=token, ledger_position=position
        )

    def CheckLedger(
        self, request: api.CheckLedgerRequest, context: grpc.ServicerContext
    ) -> api.CheckLedgerResponse:
        number, period = permit_number(request.parent), read_period(request.period)
        with argument("as_of"):
            as_of = parse_time(request.as_of) if request.as_of else now()
        history = self._permits.history(number, request.permit_revision)
        unfolded = self._folder.fold_for_reading(number, request)  # Live frames may show a stop.
        with self._store.database.read() as session:
            return check_ledger(session, request, history, period, as_of, unfolded)

    def DownloadLedgerTemplate(
        self, request: api.DownloadLedgerTemplateRequest, context: grpc.ServicerContext
    ) -> Iterator[FileChunk]:
        offered = forms.forms_of(self._permits.history(permit_number(request.parent)).newest.site)
        with argument("kind"):
            form = forms.the_form(forms.named(offered, request.kind, request.specification))
        return chunks(f"{form.short_title}.csv", "text/csv; charset=utf-8", sheets.template(form))

    def _open(self, number: str, manner: Manner) -> tuple[History, Keeper]:
        history = self._permits.history(number)
        return history, Keeper(self._store, number, owner(history.newest.permit), manner)


def _memory_for(request: api.ImportLedgerEntriesRequest) -> int:
    reading = memory_to_read(BytesIO(request.content), 0, may_hold_entries=False)
    rows = len(request.entries) or min(len(request.content) // _LEAST_ROW_BYTES, 2 * MAX_ROWS)
    return reading + rows * _ROW_MEMORY_BYTES


def _checked(entry: api.LedgerEntry, history: History) -> Checked:
    return check([Draft(entry, "entry")], history, now().date(), Problems())[0]


def _drafts(
    request: api.ImportLedgerEntriesRequest, history: History, problems: Problems
) -> list[Draft]:
    with argument("entries"):
        if bool(request.entries) == bool(request.content):
            raise BadValueError("REQUIRED", "entries 与 content 须填写其一")
        if len(request.entries) > MAX_ROWS:
            raise BadValueError("TOO_MANY", f"一次最多 {MAX_ROWS} 行，请分批提交")
    drafts = [Draft(entry, f"entries[{n}]") for n, entry in enumerate(request.entries)]
    if request.content:
        offered = forms.merged([span.revision.site for span in history.spans])
        vocabulary = history.newest.site.library.vocabulary
        drafts = sheets.read_file(request, offered, vocabulary, problems)
    if not (drafts or problems.errors):
        problems.add("EMPTY_FILE", "content", "文件中没有记录")
    for draft in drafts:
        for name in _DEFAULTED:
            setattr(draft.entry, name, getattr(draft.entry, name) or getattr(request, name))
    return drafts
