"""Each limit gives a quick, clear refusal under a cap on memory and time, and docs/limits.md states it."""

import importlib
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT

SCRIPT = Path(__file__).with_name("oversized.py")
ROW = re.compile(r"^\|[^|]+\| ([\d,]+)( MiB)? \| `([\w.]+)\.(\w+)` \|$", re.MULTILINE)
CONSTANT = re.compile(r"^((?:MOST|LARGEST|LONGEST|DEEPEST)_\w+) =", re.MULTILINE)
NOT_LIMITS_ON_INPUT = {
    "engine.review.audit.causes": {"MOST_CAUSES", "MOST_TRIALS"},
    "engine.resolving.case": {"MOST_PROBLEMS"},
    "engine.conduction.exhibits": {"MOST_LINES_DRAWN"},
    "engine.conduction.mesh": {"LARGEST_OVER_SMALLEST"},
    "engine.conduction.stepping": {"MOST_ITERATIONS", "MOST_HALVINGS"},
    "engine.values.naming": {"MOST_WORDS"},
    "engine.errors": {"LONGEST_QUOTE"},
    "engine.recording.steps": {"MOST_POINTS_LISTED"},
    "engine.time.moments": {"MOST_POINTS"},
    "engine.evaluating.reductions": {"MOST_DURATIONS_APART"},
}


def documented():
    rows = ROW.findall((ROOT / "docs" / "limits.md").read_text("utf-8"))
    return {(module, name): int(n.replace(",", "")) * (2**20 if mib else 1) for n, mib, module, name in rows}


def test_the_page_gives_the_values_in_force():
    stated = documented()
    assert stated and stated == {
        (m, name): getattr(importlib.import_module(f"fireclause.{m}"), name) for m, name in stated
    }


def test_the_page_leaves_out_no_limit():
    found = set()
    for path in [*(ROOT / "engine").rglob("*.py"), *(ROOT / "app").rglob("*.py")]:
        module = ".".join(path.relative_to(ROOT).with_suffix("").parts).removeprefix("app.")
        names = set(CONSTANT.findall(path.read_text("utf-8"))) - NOT_LIMITS_ON_INPUT.get(module, set())
        found |= {(module, name) for name in names}
    assert found and not found - documented().keys()


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory needs Linux")
def test_past_each_limit_comes_a_quick_refusal(tmp_path):
    # Each thread of the linear algebra would reserve address space under the cap.
    settings = {"PYTHONPATH": str(ROOT / "tests"), "OPENBLAS_NUM_THREADS": "1"}
    call = [sys.executable, str(SCRIPT), str(tmp_path)]
    done = subprocess.run(call, env=os.environ | settings, capture_output=True, text=True, timeout=900)
    assert done.returncode == 0, done.stderr
    outcomes = [json.loads(line) for line in done.stdout.splitlines()]
    assert len(outcomes) > 40
    assert [o for o in outcomes if o["kind"] != "InputError" or o["words"] not in o["text"]] == []
