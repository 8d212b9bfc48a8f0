"""The command line. Each command is a thin call into a public function, which it imports only when it runs."""

import difflib
import io
import logging
import sys
from pathlib import Path
from typing import Any

import click

from hullopt.cli.design import check, export, stress
from hullopt.cli.explain import explain
from hullopt.cli.hydro import hydro
from hullopt.cli.power import power
from hullopt.cli.reference import new, rules
from hullopt.cli.run import run
from hullopt.gen.base.errors import HulloptError
from hullopt.version import __version__

_BAD_INPUT = 2
_INTERRUPTED = 130


class _Notes(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        print(record.getMessage(), file=sys.stderr)  # looked up now, since a progress bar puts its own in place


class _Commands(click.Group):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if args and args[0] not in (*self.commands, "--help", "-h", "--version"):
            meant = difflib.get_close_matches(args[0], self.commands, n=1, cutoff=0.75)
            if meant and "." not in args[0] and not Path(args[0]).exists():
                ctx.fail(f"'{args[0]}' is neither a file nor a command; did you mean '{meant[0]}'?")
            args = ["run", *args]
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        logging.getLogger("hullopt").addHandler(notes := _Notes())
        try:
            return super().invoke(ctx)
        except HulloptError as error:
            click.echo(str(error), err=True)
            ctx.exit(_BAD_INPUT)
        except MemoryError:
            click.echo("Out of memory. Try a smaller population or a coarser hull.", err=True)
            ctx.exit(_BAD_INPUT)
        except KeyboardInterrupt:
            resumable = " Add --resume to go on from here." if ctx.invoked_subcommand == "run" else ""
            click.echo(f"Interrupted. Any earlier results are as they were.{resumable}", err=True)
            ctx.exit(_INTERRUPTED)
        finally:
            logging.getLogger("hullopt").removeHandler(notes)


@click.group(
    cls=_Commands,
    commands=[run, check, stress, explain, export, hydro, power, new, rules],
    subcommand_metavar="STUDY | COMMAND [ARGS]...",
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="hullopt")
def main() -> None:
    """Find the lightest small-craft hulls that comply with real rulebooks.

    `hullopt STUDY` is short for `hullopt run STUDY`.

    Exit status: 0 compliant or done; 1 not compliant, past an allowable, or no compliant design found;
    2 bad input.
    """
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # formulas hold signs that an old console cannot show
