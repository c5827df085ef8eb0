"""Every RPC, on processes whose database has turned read-only."""

from tests.access.calling import RPCS
from tests.access.samples import SAMPLES
from tests.access.world import Site, WorldOfProcesses
from tests.failures.postgresql import set_read_only

# They store an assessment, or must fold waiting frames so that one can be replayed.
ASSESSING = (
    "accounting.GatherEvidence",
    "compliance.TryAssessment",
    "reporting.CheckReport",
    "reporting.ComputeTax",
)


def test_reads_are_answered_and_writes_are_told_why_not(tmp_path, new_postgres):
    with new_postgres() as url, WorldOfProcesses(tmp_path, url) as world:
        site = Site(world, "130200")
        requests = {name: sample.request(site) for name, sample in SAMPLES.items()}
        world.do("accounting.AcceptFrames", **requests["accounting.AcceptFrames"])
        world.settle()
        set_read_only(url, True)
        reasons = {
            name: world.ask(RPCS[name], request, world.token()).reason
            for name, request in requests.items()
        }
    writes = {name for name, sample in SAMPLES.items() if sample.audit} | set(ASSESSING)
    assert reasons == {name: "DATABASE_READ_ONLY" if name in writes else "" for name in SAMPLES}
