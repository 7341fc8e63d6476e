"""Runs the command in processes forked from one that has already started, which spares each a second of imports.

It reads a request on each line, and answers with the exit code.
"""

import atexit
import gc
import json
import os
import sys
from importlib import import_module
from pathlib import Path

import fireclause
from fireclause.cli import commands, main
from fireclause.engine.library.dependencies import whole_graph
from fireclause.engine.resolving.case_library import open_library


def warm_up_for(arguments):
    """What is slow to load is loaded here, at its first need, and so only once."""
    if arguments[:1] in (["show"], ["list"]):
        whole_graph(open_library())
    if any(argument.endswith((".html", ".pdf", ".docx")) for argument in arguments):
        import_module("matplotlib.figure")
    gc.freeze()


def as_the_command(arguments, folder, environment, outputs):
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    for number, path in enumerate(outputs, 1):
        os.dup2(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC), number)
    sys.argv = ["fireclause", *arguments]
    try:
        main()
    except SystemExit as end:
        atexit._run_exitfuncs()
        os._exit(end.code or 0)


if __name__ == "__main__":
    str(fireclause.run(Path(__file__).parent.parent / "examples" / "column.yaml"))
    commands._load_engine()
    for line in sys.stdin:
        request = json.loads(line)
        warm_up_for(request["arguments"])
        if not (child := os.fork()):
            as_the_command(**request)
            os._exit(70)
        print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
