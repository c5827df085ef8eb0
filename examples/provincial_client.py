"""What a provincial system does over gRPC: follow the feeds, upload in bulk, and export.

It needs grpcio, grpcio-status and the modules generated from protos/, and nothing else of paiwu.
docs/integration.md explains each step.
"""

import argparse
import csv
import json
import math
import os
import sys
from collections.abc import Iterable, Iterator
from datetime import datetime, timedelta, timezone
from itertools import groupby
from pathlib import Path
from typing import Any

import grpc
from google.rpc import error_details_pb2
from grpc_status import rpc_status

from paiwu.api.accounting.v1.accounting_service_pb2 import (
    CreateBatchRequest,
    ExportReadingsRequest,
    ImportBatchesRequest,
)
from paiwu.api.accounting.v1.accounting_service_pb2_grpc import AccountingServiceStub
from paiwu.api.accounting.v1.records_pb2 import ReadingState
from paiwu.api.common.v1.access_pb2 import Change, ListChangesRequest
from paiwu.api.compliance.v1.compliance_service_pb2 import Finding
from paiwu.api.compliance.v1.compliance_service_pb2_grpc import ComplianceServiceStub
from paiwu.api.registry.v1.registry_service_pb2 import Permit
from paiwu.api.registry.v1.registry_service_pb2_grpc import RegistryServiceStub
from paiwu.api.reporting.v1.report_pb2 import Report
from paiwu.api.reporting.v1.reporting_service_pb2_grpc import ReportingServiceStub

BEIJING = timezone(timedelta(hours=8))
PAGE_SIZE = 100
# Each feed's stub, the actions to follow, and what a change holds.
FEEDS: dict[str, tuple[Any, str, Any]] = {
    "registry": (RegistryServiceStub, "permit.", Permit),
    "compliance": (ComplianceServiceStub, "finding.", Finding),
    "reporting": (ReportingServiceStub, "report.", Report),
}


def connect(service: str) -> grpc.Channel:
    address = os.environ[f"PAIWU_{service.upper()}_ADDRESS"]
    options = [("grpc.max_receive_message_length", 256 * 2**20), ("grpc.enable_http_proxy", 0)]
    authority, key, certificate = (
        Path(name).read_bytes() if (name := os.environ.get(f"PAIWU_TLS_{part}_FILE")) else None
        for part in ("CA", "KEY", "CERTIFICATE")
    )
    if authority is None:
        return grpc.insecure_channel(address, options)
    credentials = grpc.ssl_channel_credentials(authority, key, certificate)
    return grpc.secure_channel(address, credentials, options)


def signed(seconds: float) -> dict[str, Any]:
    """The token and the deadline, which every call carries."""
    return {
        "metadata": [("authorization", f"Bearer {os.environ['PAIWU_TOKEN']}")],
        "timeout": seconds,
    }


def follow(cursor_file: Path) -> None:
    """Print what has changed since the last run."""
    cursors = json.loads(cursor_file.read_text()) if cursor_file.exists() else {}
    for service, (stub, prefix, kind) in FEEDS.items():
        request = ListChangesRequest(action_prefix=prefix, page_size=PAGE_SIZE)
        with connect(service) as channel:
            while True:
                request.after_sequence = cursors.get(service, 0)
                page = stub(channel).ListChanges(request, **signed(60))
                for change in page.changes:
                    handle(change, kind())
                # Saved only now: a crash may repeat a page, and never skips one.
                cursors[service] = page.last_sequence
                draft = cursor_file.with_name(f"{cursor_file.name}.new")
                draft.write_text(json.dumps(cursors))
                draft.replace(cursor_file)
                if len(page.changes) < PAGE_SIZE:
                    break


def handle(change: Change, content: Any) -> None:
    change.content.Unpack(content)
    print(change.sequence, change.action, content.name, flush=True)


def upload(file: Path) -> bool:
    """Whether every batch was accepted. Sending the file again stores nothing twice."""
    with file.open(encoding="utf-8", newline="") as lines:
        requests = list(batches(csv.DictReader(lines)))
    refusals = 0
    with connect("accounting") as channel:
        groups = (requests[start : start + 10] for start in range(0, len(requests), 10))
        messages = (ImportBatchesRequest(requests=group) for group in groups)
        answers = AccountingServiceStub(channel).ImportBatches(messages, **signed(3600))
        for request, answer in zip(requests, answers, strict=True):
            if answer.reason:
                refusals += 1
                print(request.parent, answer.reason, *(p.description for p in answer.problems))
            else:
                counts = answer.batch.accepted_count, answer.batch.repeated_count
                print(request.parent, "accepted {} repeated {}".format(*counts))
    return not refusals


def batches(rows: Iterable[dict[str, str]]) -> Iterator[CreateBatchRequest]:
    """One for each run of rows of one permit and outlet. The other columns are hourly means."""
    for (permit, outlet), group in groupby(rows, lambda r: (r.pop("permit"), r.pop("outlet"))):
        hours, request = list(group), CreateBatchRequest(parent=f"permits/{permit}")
        starts = (datetime.fromisoformat(row.pop("hour")).replace(tzinfo=BEIJING) for row in hours)
        series = request.batch.records.series.add(
            outlet=outlet, interval_minutes=60, start_times=[int(t.timestamp()) for t in starts]
        )
        for parameter in hours[0]:
            values = [float(row[parameter] or math.nan) for row in hours]  # A gap is not zero.
            series.columns.add(parameter=parameter, values=values)
        yield request


def export(permit: str, period: str) -> None:
    request, table = (
        ExportReadingsRequest(parent=f"permits/{permit}", period=period),
        csv.writer(sys.stdout),
    )
    with connect("accounting") as channel:
        for series in AccountingServiceStub(channel).ExportReadings(request, **signed(3600)):
            for column in series.columns:
                for start, value, state in zip(
                    series.start_times, column.values, column.states, strict=True
                ):
                    if state:
                        hour = f"{datetime.fromtimestamp(start, BEIJING):%Y-%m-%d %H:%M}"
                        table.writerow(
                            [series.outlet, hour, column.parameter, value, ReadingState.Name(state)]
                        )


def explain(error: Any) -> str:
    """Programs read the reason; people read the message and the problems."""
    info, listed = error_details_pb2.ErrorInfo(), error_details_pb2.BadRequest()
    status = rpc_status.from_call(error)  # None if the call never reached the service
    for detail in status.details if status else ():
        if not detail.Unpack(info):
            detail.Unpack(listed)
    problems = (f"{found.field}: {found.description}" for found in listed.field_violations)
    return "\n".join([f"{error.code().name} {info.reason} {error.details()}", *problems])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("follow").add_argument("cursor_file", type=Path)
    commands.add_parser("upload").add_argument("file", type=Path)
    exporting = commands.add_parser("export")
    exporting.add_argument("permit")
    exporting.add_argument("period")
    asked = parser.parse_args()
    try:
        if asked.command == "follow":
            follow(asked.cursor_file)
        elif asked.command == "export":
            export(asked.permit, asked.period)
        elif not upload(asked.file):
            return 1
    except grpc.RpcError as error:
        print(explain(error), file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
