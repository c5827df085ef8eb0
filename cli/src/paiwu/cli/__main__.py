"""paiwu"""

import io
import sys
from typing import TYPE_CHECKING

from paiwu.cli.interrupts import interrupts_handled

if TYPE_CHECKING:
    import typer


def application(first_argument: str = "") -> "typer.Typer":
    """It imports what it needs itself, by when Ctrl+C is handled."""
    import typer

    from paiwu.cli import commands

    app = typer.Typer(
        help="排污许可：推导许可限值，核算排放量，判定合规，编制执行报告。",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
    )
    quick = ("assess", "serve", "token", "backup")
    for name in quick:
        app.command(name)(getattr(commands, name))
    if first_argument not in quick:  # It imports NumPy and every table reader.
        from paiwu.cli.read import read

        app.command()(read)
    return app


def main() -> None:
    with interrupts_handled():
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")  # A GBK console has no ³.
        application("".join(sys.argv[1:2]))()


if __name__ == "__main__":
    main()
