"""The commands, and the options that stand before them.

Help must be quick, so a command's module only declares it, and the command imports the engine once it runs.
"""

import atexit
import gc
import sys
from collections.abc import Callable
from functools import cache, wraps
from importlib import import_module
from typing import Annotated

import typer

from . import VERSION_LINE, batch, calculate, graph, library, new, review, sample, serve, sweep

_COMMANDS: dict[str, Callable[..., None]] = {
    "run": calculate.run,
    "solve": calculate.solve,
    "audit": review.audit,
    "compare": review.compare,
    "verify": review.verify,
    "batch": batch.batch,
    "sweep": sweep.sweep,
    "sample": sample.sample,
    "new": new.new,
    "show": library.show,
    "list": library.list_clauses,
    "graph": graph.graph,
    "check": library.check,
    "serve": serve.serve,
}


def _keep_modules() -> None:
    """In a loop that is never collected, so that Python does not take each apart on its way out."""
    kept: list[object] = [dict(getattr(module, "__dict__", {})) for module in list(sys.modules.values())]
    kept.append(kept)
    gc.freeze()


@cache
def _load_engine() -> None:
    """The libraries live until the end; collecting among them would take a sixth of a short run."""
    gc.disable()
    try:
        import_module(".._api.functions", __package__)
        import_module(".shared", __package__)
        gc.freeze()
    finally:
        gc.enable()
    atexit.register(_keep_modules)


def _with_engine(command: Callable[..., None]) -> Callable[..., None]:
    @wraps(command)
    def run(**options: object) -> None:
        try:
            _load_engine()
            gc.set_threshold(50_000)
            command(**options)
        except (EOFError, BrokenPipeError) as error:  # For these, typer would exit with 1.
            raise RuntimeError(repr(error)) from error

    return run


app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
for _name, _command in _COMMANDS.items():
    app.command(_name)(_with_engine(_command))


def _print_version(wanted: bool) -> None:
    if wanted:
        print(VERSION_LINE)
        raise typer.Exit


@app.callback()
def _about(
    version: Annotated[bool, typer.Option("--version", help="Print the version.", callback=_print_version)] = False,
) -> None:
    """Fire design of steel and composite structures to the Eurocodes, traced clause by clause.

    Exit codes: 0 passed or nothing to check, 1 failed, 2 input refused, 3 outside scope.
    """
