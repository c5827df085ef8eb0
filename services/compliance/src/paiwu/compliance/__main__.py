"""paiwu-compliance"""

from paiwu.common.launch import launch


def main() -> None:
    launch("paiwu.compliance.service:start", "paiwu.compliance.settings:Settings")


if __name__ == "__main__":
    main()
