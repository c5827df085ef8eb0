"""paiwu-gateway"""

from paiwu.common.launch import launch


def main() -> None:
    launch("paiwu.gateway.server:start", "paiwu.gateway.settings:Settings")


if __name__ == "__main__":
    main()
