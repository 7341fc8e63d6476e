import json
import re

import pytest
from scipy import stats
from support import COLUMN

import fireclause
from fireclause._api.verify import verify_content

SPREAD = {"column.L": {"kind": "uniform", "low": "3 m", "high": "9 m"}}


@pytest.fixture(scope="module")
def studies():
    vary = {"column.L": "300..500 cm count 3", "section.name": "HE 200 B, HE 300 B"}
    return {
        "sweep": fireclause.sweep(COLUMN, vary, least="section.A", find="member.utilisation"),
        "sample": fireclause.sample(COLUMN, SPREAD, n=40, seed=7, find="member.utilisation"),
    }


def edited(study, change):
    data = json.loads(study.to_json())
    change(data)
    return verify_content(json.dumps(data).encode(), "study.json")


def said(result):
    return " ".join(f"{item.name} {item.message}" for item in result.discrepancies)


@pytest.mark.parametrize("ending", [".json", ".html", ".pdf"])
@pytest.mark.parametrize(("kind", "work"), [("sweep", "6 combinations"), ("sample", "40 samples")])
def test_a_study_verifies_in_each_format_that_carries_its_record(studies, kind, work, ending, tmp_path):
    studies[kind].save(path := tmp_path / f"study{ending}")
    assert fireclause.verify(path).headline.startswith(f"Consistent: {work} recomputed")
    if ending == ".html":
        path.write_text(re.sub(r"stroke: #b5402a", "stroke: none", path.read_text("utf-8")), "utf-8")
        assert "plot 1" in said(fireclause.verify(path))


def lower_a_cell(data):
    data["results"][0]["values"][1] -= 0.1


@pytest.mark.parametrize(
    ("kind", "change", "words"),
    [
        ("sweep", lower_a_cell, "member.utilisation at column.L = 300 cm, section.name = HE 300 B recorded"),
        ("sweep", lambda data: data.update(verdicts=["pass"] * 6), "recorded pass, recomputed fail"),
        ("sweep", lambda data: data["least"]["picks"][0].update(row=0), "least (picks 1 row)"),
        ("sweep", lambda data: data["varied"][0].update(values=list(range(1, 20_000))), "the limit of 10000"),
        ("sweep", lambda data: data["case"].update(annex="own.yaml"), "cannot be read from here"),
        ("sample", lambda data: data.update(seed=8), "member.utilisation at"),
        ("sample", lambda data: data["failure_probability"].update(most=0.001), "failure probability (most)"),
        ("sample", lambda data: data["results"][0]["percentiles"].update({"95": 0.5}), "at 95 % recorded 0.5"),
        ("sample", lambda data: data["inputs"][0].update(distribution="normal"), "inputs (1 distribution)"),
        ("sample", lambda data: data.update(samples=10**9), "from 2 to 1000000"),
    ],
)
def test_an_edited_study_is_found(studies, kind, change, words):
    result = edited(studies[kind], change)
    assert words in said(result) and {item.blame for item in result.discrepancies} == {"record"}


def test_a_study_of_another_version_is_compared_by_its_values(studies):
    def older(data):
        data["version"], data["results"][0]["title"] = "0.1.0", "Worded otherwise"

    assert edited(studies["sweep"], older).headline.startswith("Consistent in its values")
    result = edited(studies["sweep"], lambda data: (older(data), lower_a_cell(data)))
    assert result.outcome == "inconsistent" and "cannot be told from an edited value" in " ".join(result.remarks)


def test_a_sample_from_a_python_distribution_is_said_not_to_be_recomputed():
    study = fireclause.sample(COLUMN, {"column.L [m]": stats.uniform(3, 6)}, n=20, find="member.utilisation")
    result = edited(study, lambda data: None)
    assert result.outcome == "partly_checked" and "not recomputed" in result.headline
    assert "column.L" in result.not_checked[0]
    assert edited(study, lambda data: data["failure_probability"].update(most=0.001)).outcome == "inconsistent"
