"""Touches every dependency through the command, in one process. It writes into the working folder."""

import io
import json
import shlex
import shutil
import sys
from contextlib import redirect_stderr, redirect_stdout
from importlib import import_module
from pathlib import Path

from fireclause.cli import main


def command(words: str, expected: int = 0) -> str:
    sys.argv[1:] = shlex.split(words)
    with redirect_stdout(io.StringIO()) as printed, redirect_stderr(printed):
        try:
            main()
        except SystemExit as end:
            assert (end.code or 0) == expected, f"fireclause {words} exited with {end.code}\n{printed.getvalue()}"
    return printed.getvalue()


def use_everything() -> None:
    assert "--workers" in command("batch --help")
    command("run", expected=2)
    assert "column.L_fi" in command("list buckling length")
    assert json.loads(command("run column.yaml --json"))["verdict"] == "pass"
    command("run column.yaml -o column.pdf")
    command("verify column.pdf")
    command("run column.yaml --short -o column.docx")
    command("batch schedule/base.yaml schedule/members.csv -o results.xlsx", expected=1)
    assert "member: Mark" in command("new --table results.xlsx")
    command("sweep column.yaml --vary 'protection.d_p=20..40 mm count 500' -o sweep.csv")
    command("sample studies/office_fire_load.yaml -n 20 --set 'compartment.A_v=20 m^2' -o sample.html")
    assert "/v1/run" in import_module("fireclause.service").create_app().openapi()["paths"]
    import_module("uvicorn")
    for module in ("studies.batch.cluster", "conduction.problem"):
        import_module(f"fireclause.engine.{module}")


if __name__ == "__main__":
    shutil.copytree(sys.argv[1], Path(), dirs_exist_ok=True)
    use_everything()
    print("The lowest versions work.")
