"""The upgrade page's script finds a false pass. Version 0.1.0 wrote release_0_1_0/, which is never regenerated."""

import re
import shutil
from pathlib import Path

import pytest
from support import ROOT


def test_the_script_names_a_verdict_that_no_longer_holds(tmp_path, monkeypatch, capsys):
    shutil.copytree(Path(__file__).with_name("release_0_1_0"), tmp_path / "signed")
    (tmp_path / "signed" / "a_letter.html").write_text("<p>No record</p>")
    monkeypatch.chdir(tmp_path)
    [script] = re.findall(r"(?s)```python\n(.*?)```", (ROOT / "docs" / "upgrading.md").read_text("utf-8"))
    exec(script, {})
    printed = capsys.readouterr().out
    assert "a_letter.html" in printed and "content differs" not in printed
    assert "weld.json: verdict recorded pass, recomputed fail" in printed
    assert "Parts joined by the weld is not checked" in printed
    # The weld is of S275N, whose f_u is 390 MPa and not 430.
    [(old, new)] = re.findall(r"weld.utilisation .* ([\d.]+), recomputed ([\d.]+)", printed)
    assert float(new) / float(old) == pytest.approx(430 / 390)
