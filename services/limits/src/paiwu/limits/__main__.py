"""paiwu-limits"""

from paiwu.common.launch import launch


def main() -> None:
    launch("paiwu.limits.service:start", "paiwu.limits.settings:Settings")


if __name__ == "__main__":
    main()
