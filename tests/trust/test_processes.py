"""Signals, lost workers, closed pipes and broken libraries: a telling exit code, and nothing left behind."""

import multiprocessing
import os
import re
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import pytest
from support import COLUMN, ROOT

from fireclause.cli import main
from fireclause.engine.studies.batch import processes, runners

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs fork and /proc")
PATIENCE = 60
BATCH = f"batch {ROOT}/examples/schedule/base.yaml {ROOT}/examples/schedule/members.csv --workers 2 -o out.xlsx"
STUDIES = {
    "batch": BATCH,
    "building": f"batch {ROOT}/examples/office_building/case.yaml {ROOT}/examples/office_building/forces.csv"
    " --workers 2 -o out.xlsx",
    "sweep": f"sweep {COLUMN} --vary protection.d_p=20mm,25mm,30mm --workers 2 -o out.xlsx",
    "sample": f"sample {ROOT}/examples/studies/office_fire_load.yaml -n 9 --workers 2 -o out.xlsx",
}


def living(session):
    found = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            state, _, _, its_session = path.read_text().rpartition(")")[2].split()[:4]
            found += [int(path.parent.name)] * (int(its_session) == session and state != "Z")
    return found


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


class Command:
    """Forked from the tests, which spares it the imports; in a session of its own, like a job in a terminal."""

    def __init__(self, words, folder, stdout):
        self.folder, self._errors = folder, folder.with_name("errors")
        self._process = multiprocessing.get_context("fork").Process(target=self._run, args=(words, stdout))
        self._process.start()
        self.pid = self._process.pid

    def _run(self, words, stdout):
        os.setsid()
        os.chdir(self.folder)
        for number in (signal.SIGINT, signal.SIGHUP):
            signal.signal(number, signal.SIG_DFL)
        tempfile.tempdir, sys.argv[1:] = str(self.folder), words.split()
        os.dup2(os.open(stdout, os.O_WRONLY) if isinstance(stdout, str) else stdout, 1)
        os.dup2(os.open(self._errors, os.O_WRONLY | os.O_CREAT | os.O_TRUNC), 2)
        sys.stdout, sys.stderr = (open(number, "w", closefd=False) for number in (1, 2))  # noqa: SIM115
        main()

    def workers(self):
        wait_until(lambda: len(living(self.pid)) == 3)
        return [pid for pid in living(self.pid) if pid != self.pid]

    def end(self):
        """The exit code and standard error, once nothing of it runs."""
        wait_until(lambda: self._process.exitcode is not None and not living(self.pid))
        assert {path.name: path.read_text() for path in self.folder.iterdir()} == {"out.xlsx": "old"}
        return self._process.exitcode, self._errors.read_text()


@pytest.fixture
def start(write, monkeypatch):
    monkeypatch.setattr(runners, "BLOCK_ROWS", 2)
    monkeypatch.setattr("fireclause.engine.studies.building.result.block_rows", lambda _: 2)
    folder, started = write("work/out.xlsx", "old").parent, []

    def start_command(words, stdout=os.devnull):
        started.append(Command(words, folder, stdout))
        return started[-1]

    yield start_command
    for command in started:
        with suppress(ProcessLookupError):
            os.killpg(command.pid, signal.SIGKILL)


@pytest.fixture
def endless_blocks(monkeypatch):
    monkeypatch.setattr(processes, "_outcome", lambda *_: time.sleep(2 * PATIENCE))


@pytest.mark.parametrize(
    ("study", "name", "code"),
    [
        ("batch", "SIGTERM", 143),
        ("batch", "SIGKILL", -9),
        ("building", "SIGTERM", 143),
        ("sweep", "SIGHUP", 129),
        ("sample", "SIGINT", 130),
    ],
)
def test_a_signal_to_the_command_ends_its_workers(study, name, code, start, endless_blocks):
    command = start(STUDIES[study])
    command.workers()
    os.kill(command.pid, signal.Signals[name])
    assert command.end() == (code, f"Stopped by {name}.\n" * (code > 0))


def test_two_quick_interrupts_end_it_as_one_does(start, endless_blocks):
    command = start(BATCH)
    command.workers()
    for _ in range(2):
        os.killpg(command.pid, signal.SIGINT)
        time.sleep(0.001)
    assert command.end() == (130, "Stopped by SIGINT.\n")


def test_a_signal_at_the_last_moment_leaves_no_scratch_file(start, monkeypatch):
    monkeypatch.setattr(os, "replace", lambda *_: signal.raise_signal(signal.SIGTERM))
    assert start(f"run {COLUMN} -o out.json").end()[0] == 143


def test_a_worker_that_is_killed_is_reported_while_the_other_still_works(start, endless_blocks):
    command = start(BATCH)
    os.kill(max(command.workers()), signal.SIGKILL)
    code, errors = command.end()
    assert code == 2 and errors.startswith("a worker process died")


@pytest.mark.parametrize(("change", "code"), [("", 0), ("--set loads.G_k=9000kN", 1), ("--set heating.dt=60s", 3)])
def test_a_closed_pipe_leaves_the_code_of_the_verdict(change, code, start):
    reader, writer = os.pipe()
    os.close(reader)
    command = start(f"run {COLUMN} {change}", writer)
    os.close(writer)
    assert command.end() == (code, "")


@pytest.mark.parametrize("words", [f"run {COLUMN} --json", "--version", "--help", "list buckling length"])
def test_a_full_disk_behind_standard_output_is_refused(words, start):
    code, errors = start(words, "/dev/full").end()
    assert code == 2 and errors.startswith("standard output cannot be written: No space left on device\n")


FAULTS = ["import absent_library", "raise TypeError('too old')", "raise OSError('no .so')", "raise EOFError", "exit(1)"]


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("where", ["writing", "worker"])
def test_a_library_that_breaks_late_exits_with_70(where, fault, start, write, monkeypatch):
    def importing(*_):
        __import__("broken_library")

    monkeypatch.syspath_prepend(write("libraries/broken_library.py", fault.replace("exit", "raise SystemExit")).parent)
    if where == "worker":
        outcome = processes._outcome
        monkeypatch.setattr(processes, "_outcome", lambda _, block: outcome(importing, block))
    else:
        monkeypatch.setattr("fireclause._api.table_files.table_writer", importing)
    code, errors = start(BATCH).end()
    assert code == 70 and errors.startswith("fireclause cannot load a library") and "Traceback" not in errors


@pytest.mark.parametrize("library", ["typer", "numpy"])
def test_a_library_that_breaks_at_the_start_exits_with_70(library, write):
    folder = write(f"{library}.py", "raise TypeError('too old')").parent
    call = [sys.executable, "-m", "fireclause", "run", str(COLUMN)]
    done = subprocess.run(call, env=os.environ | {"PYTHONPATH": str(folder)}, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (70, "")
    assert f"({library} raised TypeError: too old)" in done.stderr and "Traceback" not in done.stderr


def test_the_service_outlives_its_workers_and_then_ends_them_all(tmp_path):
    import httpx

    call = [sys.executable, "-m", "fireclause", "serve", "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    settings = os.environ | {"TMPDIR": str(tmp_path)}
    with subprocess.Popen(call, env=settings, text=True, start_new_session=True, **pipes) as server:
        try:
            address, port = re.search(r"http://127\.0\.0\.1:(\d+)", server.stdout.readline()).group(0, 1)
            case = {"format": 1, "given": {"loads.category": "B"}, "find": ["loads.psi_fi"]}
            with httpx.Client(base_url=address, timeout=PATIENCE, trust_env=False) as client:
                assert client.post("/v1/run", json=case).status_code == 200
                children = Path(f"/proc/{server.pid}/task").glob("*/children")
                helpers = {server.pid, *(int(pid) for path in children for pid in path.read_text().split())}
                for worker in set(living(server.pid)) - helpers:
                    os.kill(worker, signal.SIGKILL)
                wait_until(lambda: set(living(server.pid)) == helpers)
                time.sleep(0.1)
                assert client.post("/v1/run", json=case).status_code == 200
            with socket.create_connection(("127.0.0.1", int(port))) as unfinished:
                unfinished.sendall(b"POST /v1/run HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 99\r\n\r\n{")
                server.terminate()
                assert server.wait(PATIENCE) == 143
            wait_until(lambda: not living(server.pid))
            assert server.stderr.read() == "Stopped by SIGTERM.\n"
            assert list(tmp_path.iterdir()) == []
        finally:
            with suppress(ProcessLookupError):
                os.killpg(server.pid, signal.SIGKILL)
