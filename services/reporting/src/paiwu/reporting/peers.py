"""The services to the right."""

from collections.abc import Callable, Iterator
from datetime import date
from typing import Any

from paiwu.api.accounting.v1.accounting_service_pb2_grpc import AccountingServiceStub
from paiwu.api.accounting.v1.ledger_service_pb2_grpc import LedgerServiceStub
from paiwu.api.compliance.v1.compliance_service_pb2_grpc import ComplianceServiceStub
from paiwu.api.compliance.v1.record_service_pb2_grpc import RecordServiceStub
from paiwu.api.limits.v1.limits_service_pb2 import GetRulebookRequest
from paiwu.api.limits.v1.limits_service_pb2_grpc import LimitsServiceStub
from paiwu.api.registry.v1.registry_service_pb2 import GetPermitHistoryRequest, PermitSpan
from paiwu.api.registry.v1.registry_service_pb2_grpc import RegistryServiceStub
from paiwu.common.paging import MAX_PAGE_SIZE
from paiwu.common.periods import YEARS
from paiwu.common.serving import Service
from paiwu.reporting.settings import Settings
from paiwu.rulebooks.library import Libraries


class Peers:
    def __init__(self, service: Service, settings: Settings) -> None:
        limits = LimitsServiceStub(service.peer("limits", settings.limits_address))
        accounting = service.peer("accounting", settings.accounting_address)
        compliance = service.peer("compliance", settings.compliance_address)
        self.libraries = Libraries(lambda n: limits.GetRulebook(GetRulebookRequest(name=n)).content)
        self.registry = RegistryServiceStub(service.peer("registry", settings.registry_address))
        self.accounting = AccountingServiceStub(accounting)
        self.ledger = LedgerServiceStub(accounting)
        self.compliance = ComplianceServiceStub(compliance)
        self.records = RecordServiceStub(compliance)

    def spans(self, permit: str, years: range = YEARS, up_to_revision: int = 0) -> list[PermitSpan]:
        request = GetPermitHistoryRequest(
            name=permit,
            first_day=str(date(max(years[0], YEARS[0]), 1, 1)),
            last_day=str(date(min(years[-1], YEARS[-1]), 12, 31)),
            up_to_revision=up_to_revision,
        )
        return list(self.registry.GetPermitHistory(request).spans)


def pages(method: Callable[[Any], Any], request: Any) -> Iterator[Any]:
    request.page_size = MAX_PAGE_SIZE
    while True:
        page = method(request)
        yield page
        if not page.next_page_token:
            return
        request.page_token = page.next_page_token
