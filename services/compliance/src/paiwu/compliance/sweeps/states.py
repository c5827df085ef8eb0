"""Where a sweep, and each permit in it, has got to."""

from paiwu.api.compliance.v1 import sweep_service_pb2 as api
from paiwu.common.errors import Code, RefusedError

LIVE = (api.SWEEP_STATE_LISTING, api.SWEEP_STATE_RUNNING)
# A permit that is JUDGED broke no limit, though it may be undetermined.
WAITING, JUDGED, EXCEEDING, FAILED = "waiting", "judged", "exceeding", "failed"
OUTAGES = (Code.UNAVAILABLE, Code.DEADLINE_EXCEEDED, Code.ABORTED)  # after which to try again


def error_text(refusal: RefusedError) -> str:
    return "；".join([refusal.message, *(p.description for p in refusal.problems[:3])])
