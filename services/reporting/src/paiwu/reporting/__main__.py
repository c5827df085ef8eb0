"""paiwu-reporting"""

from paiwu.common.launch import launch


def main() -> None:
    launch("paiwu.reporting.service:start", "paiwu.reporting.settings:Settings")


if __name__ == "__main__":
    main()
