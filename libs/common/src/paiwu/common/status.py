"""Refusals on the wire, as google.rpc.Status with ErrorInfo and BadRequest details."""

from typing import Any

import grpc
from google.protobuf.any_pb2 import Any as AnyMessage
from google.rpc import error_details_pb2, status_pb2
from grpc_status import rpc_status

from paiwu.api.common.v1.common_pb2 import SEVERITY_ERROR, Problem
from paiwu.common.errors import Code, RefusedError

DOMAIN = "paiwu"
# Details travel in trailers, and a default gRPC client drops a call whose trailers pass 8 KiB.
# A client that accepts more says so in this header.
ERROR_BYTES_HEADER = "paiwu-max-error-bytes"
DEFAULT_ERROR_BYTES = 3500
MAX_ERROR_BYTES = 512 * 1024


def to_status(refusal: RefusedError, budget: int = DEFAULT_ERROR_BYTES) -> status_pb2.Status:
    listed = error_details_pb2.BadRequest()
    for problem in refusal.problems:
        clause = f"（{problem.clause}）" if problem.clause else ""
        violation = listed.FieldViolation(
            field=problem.field, reason=problem.reason, description=problem.description + clause
        )
        budget -= violation.ByteSize() + 3
        if budget < 0:
            break
        listed.field_violations.append(violation)
    omitted = len(refusal.problems) - len(listed.field_violations)
    message = refusal.message + (f"（其中 {omitted} 处未能列出）" if omitted else "")
    details = [AnyMessage(), AnyMessage()]
    details[0].Pack(error_details_pb2.ErrorInfo(reason=refusal.reason, domain=DOMAIN))
    details[1].Pack(listed)
    return status_pb2.Status(
        code=refusal.code, message=message, details=details if refusal.problems else details[:1]
    )


def from_status(status: status_pb2.Status) -> RefusedError:
    info, listed = error_details_pb2.ErrorInfo(), error_details_pb2.BadRequest()
    for detail in status.details:
        if not detail.Unpack(info):
            detail.Unpack(listed)
    problems = (
        Problem(reason=v.reason, severity=SEVERITY_ERROR, field=v.field, description=v.description)
        for v in listed.field_violations
    )
    return RefusedError(Code(status.code), info.reason, status.message, problems)


def from_rpc_error(error: grpc.RpcError, service: str) -> RefusedError:
    """The peer's own refusal, or one that names the peer when it gave none."""
    if details := _details(error):
        return from_status(status_pb2.Status.FromString(details))
    if error.code() == grpc.StatusCode.DEADLINE_EXCEEDED:
        return RefusedError(Code.DEADLINE_EXCEEDED, "TIMEOUT", f"{service} 服务未在限定时间内答复")
    if error.code() == grpc.StatusCode.RESOURCE_EXHAUSTED:
        if "Concurrent RPC limit" in (error.details() or ""):
            return RefusedError(Code.UNAVAILABLE, "OVERLOADED", f"{service} 服务繁忙，请稍后重试")
        return RefusedError(Code.RESOURCE_EXHAUSTED, "TOO_LARGE", f"消息超过 {service} 服务的上限")
    return RefusedError(Code.UNAVAILABLE, "SERVICE_UNAVAILABLE", f"{service} 服务暂时不可用")


def is_unreachable(error: grpc.RpcError) -> bool:
    return error.code() == grpc.StatusCode.UNAVAILABLE and not _details(error)


def _details(error: grpc.RpcError) -> bytes:
    trailers: Any = error.trailing_metadata() or ()
    wanted = rpc_status.GRPC_DETAILS_METADATA_KEY  # type: ignore[attr-defined]
    return next((value for key, value in trailers if key == wanted), b"")
