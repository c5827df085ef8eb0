"""paiwu-accounting"""

from paiwu.common.launch import launch


def main() -> None:
    launch("paiwu.accounting.service:start", "paiwu.accounting.settings:Settings")


if __name__ == "__main__":
    main()
