import gc
import json
import os
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest
from hypothesis import settings

_COLLECT_AFTER = 300_000
gc.set_threshold(_COLLECT_AFTER)
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # As the command does, before NumPy loads.

from support import EXAMPLES  # noqa: E402

from fireclause.engine.evaluating.work_limit import on_a_roomy_stack  # noqa: E402

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup():
    """Garbage is collected between tests, when little else is alive. What survives is mostly the parsed library."""
    gc.set_threshold(_COLLECT_AFTER, 2, 1000)
    if gc.get_count()[0] > _COLLECT_AFTER // 3 or gc.get_count()[1]:
        gc.collect()
        gc.freeze()


@pytest.hookimpl(tryfirst=True)
def pytest_pyfunc_call(pyfuncitem):
    arguments = {name: pyfuncitem.funcargs[name] for name in pyfuncitem._fixtureinfo.argnames}
    on_a_roomy_stack(lambda: pyfuncitem.obj(**arguments))
    return True


def pytest_collection_modifyitems(items):
    """The tests of one example follow one another, so that it is worked out once and on one core."""

    def example_of(item):
        values = item.callspec.params.values() if hasattr(item, "callspec") else ()
        return next((EXAMPLES.index(value) for value in values if isinstance(value, Path) and value in EXAMPLES), -1)

    items.sort(key=example_of)


def _orderly(done):
    assert "Traceback" not in done.stderr and done.returncode != 70, done.stderr
    return done


@pytest.fixture
def fresh_command(tmp_path):
    """Runs the command in a new interpreter, outside the checkout."""

    def run(*arguments):
        call = [sys.executable, "-m", "fireclause", *map(str, arguments)]
        return _orderly(subprocess.run(call, capture_output=True, encoding="utf-8", cwd=tmp_path, timeout=300))

    return run


@pytest.fixture(scope="session")
def warm_process(tmp_path_factory):
    call, folder = [sys.executable, "-P", Path(__file__).with_name("warm_command.py")], tmp_path_factory.mktemp("warm")
    with subprocess.Popen(call, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, cwd=folder) as process:
        yield process, [folder / "stdout", folder / "stderr"]


@pytest.fixture
def command(request, tmp_path):
    """The same in a process of its own that has the libraries loaded."""
    if sys.platform != "linux":
        return request.getfixturevalue("fresh_command")
    process, outputs = request.getfixturevalue("warm_process")

    def run(*arguments):
        asked = {"arguments": list(map(str, arguments)), "folder": tmp_path, "environment": dict(os.environ)}
        print(json.dumps(asked | {"outputs": outputs}, default=str), file=process.stdin, flush=True)
        code = int(process.stdout.readline())
        return _orderly(subprocess.CompletedProcess(arguments, code, *(path.read_text("utf-8") for path in outputs)))

    return run


@pytest.fixture
def write(tmp_path):
    def write_file(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), "utf-8")
        return path

    return write_file
