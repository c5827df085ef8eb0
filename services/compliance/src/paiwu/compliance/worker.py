"""paiwu-worker: runs the jobs of sweeps, from the compliance service's PostgreSQL database."""

from paiwu.common.launch import launch


def main() -> None:
    launch("paiwu.compliance.sweeps.working:start", "paiwu.compliance.settings:WorkerSettings")


if __name__ == "__main__":
    main()
