"""paiwu-registry"""

from paiwu.common.launch import launch


def main() -> None:
    launch("paiwu.registry.service:start", "paiwu.registry.settings:Settings")


if __name__ == "__main__":
    main()
