"""Several batches in one transaction, each accepted or refused on its own."""

from collections.abc import Callable, Sequence
from functools import partial

from sqlmodel import Session

from paiwu.accounting.batches import Batches, Submission
from paiwu.accounting.rules.history import History
from paiwu.accounting.store import take_turn
from paiwu.api.accounting.v1.accounting_service_pb2 import CreateBatchRequest, ImportBatchesResponse
from paiwu.api.accounting.v1.records_pb2 import Batch
from paiwu.common.errors import RefusedError, attempt
from paiwu.common.names import permit_number
from paiwu.common.requests import check_batch_size


def import_together(
    batches: Batches, requests: Sequence[CreateBatchRequest]
) -> list[ImportBatchesResponse]:
    check_batch_size(requests)
    numbers = (attempt(permit_number, request.parent) for request in requests)
    history = batches.permits.histories({n for n in numbers if isinstance(n, str)})
    checked = [attempt(_checked, batches, request, history) for request in requests]

    def work(session: Session) -> list[Batch | RefusedError]:
        take_turn(session, *(own.number for own in checked if isinstance(own, Submission)))
        # A batch is refused before any of it is written, so the others need no rollback.
        return [
            attempt(_append, batches, session, own, request) if isinstance(own, Submission) else own
            for own, request in zip(checked, requests, strict=True)
        ]

    return [_answer(outcome) for outcome in batches.store.database.write(work)]


def _checked(
    batches: Batches, request: CreateBatchRequest, history: Callable[[str], History]
) -> Submission:
    submission = Submission.requested(request, history)
    batches.fold(submission.number)
    return submission


def _append(
    batches: Batches, session: Session, submission: Submission, request: CreateBatchRequest
) -> Batch:
    append = partial(batches.append, submission=submission, validate_only=request.validate_only)
    request_id = "" if request.validate_only else request.request_id
    return batches.store.requests.once_in(session, request, request_id, Batch, append)


def _answer(outcome: Batch | RefusedError) -> ImportBatchesResponse:
    if isinstance(outcome, Batch):
        return ImportBatchesResponse(batch=outcome)
    return ImportBatchesResponse(
        reason=outcome.reason, message=outcome.message, problems=outcome.problems
    )
