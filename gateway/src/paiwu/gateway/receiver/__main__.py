"""paiwu-receiver"""

from paiwu.common.launch import launch


def main() -> None:
    launch("paiwu.gateway.receiver.server:Receiver", "paiwu.gateway.receiver.settings:Settings")


if __name__ == "__main__":
    main()
