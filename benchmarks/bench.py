"""What the benchmarks share: the deployment, and invented permits and files, made when needed."""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import TypeVar

from benchmarks import stack_years
from benchmarks.deployment import Databases, Deployment, Running
from benchmarks.measuring import Report, check
from paiwu.api.accounting.v1.accounting_service_pb2 import ImportBatchesRequest
from paiwu.api.limits.v1.plant_pb2 import Plant
from paiwu.api.registry.v1 import registry_service_pb2 as registry
from paiwu.api.registry.v1.registry_service_pb2_grpc import RegistryServiceStub
from paiwu.cli.plant_file.reader import read_plant_file

A = TypeVar("A")
B = TypeVar("B")
CORES = len(os.sched_getaffinity(0))
# A sweep of the county takes a tenth of the permits, and one of its city three tenths.
SMALL_REGION, MIDDLE_REGION, LARGE_REGION = "411104", "411100", "410102"
_REGIONS = (SMALL_REGION, "411102", "411102", *[LARGE_REGION] * 7)


@dataclass
class Bench:
    folder: Path
    databases: Databases
    deployment: Deployment
    scale: float
    rounds: int
    report: Report = field(default_factory=Report)
    is_stored: bool = False  # whether accounting holds every stack-year, and nothing else
    is_copied: bool = False  # and the baseline's table
    _serials: "count[int]" = field(default_factory=count)

    def scaled(self, full: int) -> int:
        return max(round(full * self.scale), 2)

    @cached_property
    def permits(self) -> list[str]:
        """One for each stack-year."""
        regions = [_REGIONS[n % len(_REGIONS)] for n in range(self.scaled(1000))]
        with self.deployment.running("limits", "registry") as running:
            names = self.issue(running, regions, f"{stack_years.YEAR}-01-01")
        self.databases.settle("registry")
        return names

    @cached_property
    def files(self) -> list[Path]:
        paths = [self.folder / f"{stack}.csv" for stack in range(len(self.permits))]
        for stack, path in enumerate(paths):
            path.write_bytes(stack_years.invent(stack).csv())
        return paths

    @cached_property
    def batches(self) -> list[Path]:
        """The same readings, as messages that are ready to send."""
        paths = [self.folder / f"{stack}.binpb" for stack in range(len(self.permits))]
        for stack, path in enumerate(paths):
            message = ImportBatchesRequest()
            request = message.requests.add(parent=self.permits[stack])
            request.batch.records.series.append(stack_years.invent(stack).series())
            path.write_bytes(message.SerializeToString())
        return paths

    def issue(
        self,
        running: Running,
        regions: list[str],
        first_day: str,
        change: Callable[[Plant], None] = lambda plant: None,
    ) -> list[str]:
        stub = RegistryServiceStub(running.channel("registry"))
        described = read_plant_file(Path(__file__).with_name("plant.yaml"))
        check(not described.problems, f"plant.yaml: {described.problems}")
        change(described.plant)

        def issue(region: str) -> str:
            enterprise = registry.Enterprise(
                credit_code=f"H9{region}{next(self._serials):010d}",  # H9 has no check digit
                title="示例热力有限公司（虚构）",
                registered_address="示例路 3 号（虚构）",
                region_code=region,
                legal_representative="法定代表人甲",
            )
            founding = registry.CreateEnterpriseRequest(enterprise=enterprise)
            owner = running.call(stub.CreateEnterprise, founding).name
            draft = registry.Application(
                enterprise=owner, plant=described.plant, first_day=first_day
            )
            draft.plant.region_code = region
            drafting = registry.CreateApplicationRequest(application=draft)
            name = running.call(stub.CreateApplication, drafting).name
            running.call(stub.SubmitApplication, registry.SubmitApplicationRequest(name=name))
            return str(running.call(stub.IssuePermit, registry.IssuePermitRequest(name=name)).name)

        return in_threads(issue, regions)

    def empty_accounting(self) -> None:
        self.databases.drop("accounting")
        self.is_stored = False


def in_threads(work: Callable[[A], B], items: Iterable[A], threads: int = 2 * CORES) -> list[B]:
    with ThreadPoolExecutor(threads) as pool:
        return list(pool.map(work, items))
