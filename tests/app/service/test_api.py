import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest
from serving import serving
from support import COLUMN, ROOT

import fireclause


@pytest.fixture
def column(client):
    return client.get("/examples/column").json()


def problems(response, status=422):
    assert response.status_code == status, response.text
    return response.json()["problems"]


def test_results_equal_the_commands(client, column):
    assert client.post("/run", json=column).json() == json.loads(fireclause.run(COLUMN).to_json())
    compared = client.post("/compare", json={"cases": [column], "annexes": ["DE", "FR"]}).json()
    assert compared == json.loads(fireclause.compare(COLUMN, annexes=["DE", "FR"]).to_json())
    audited = client.post("/audit", json=client.get("/examples/audits.sci_stainless_column").json()).json()
    assert audited == json.loads(fireclause.audit(ROOT / "examples/audits/sci_stainless_column.yaml").to_json())


def test_a_claim_keeps_the_digits_it_is_sent_with(client):
    body = '{"format": 1, "given": {"heating.theta_a_max": "510 degC"}, "claimed": {"steel.k_y_theta": %s}}'
    statuses = [
        client.post("/audit", content=body % claim).json()["findings"][0]["status"] for claim in ("0.7", "0.70")
    ]
    assert statuses == ["agrees", "error"]


def test_a_bad_case_gets_the_commands_names_and_causes(client, column):
    column["given"] |= {"column.L": "3 kN", "protection.lamda_p": "1 W/mK"}
    with pytest.raises(fireclause.InputError) as refusal:
        fireclause.run(column)
    found = [(problem["name"], problem["cause"]) for problem in problems(client.post("/run", json=column))]
    assert found == [(problem.name, problem.cause) for problem in refusal.value.problems]
    assert "column.L" in problems(client.post("/run", json={"format": 1, "find": ["column.L_fi"]}))[0]["missing"]


@pytest.mark.parametrize(
    "body", [b"", b"[1]", b"\xff", b'{"format": 1, "format": 1}', b"[" * 100_000, b'{"title": "\\ud800"}'], ids=range(6)
)
def test_a_malformed_body_is_refused(client, body):
    assert problems(client.post("/run", content=body))


def test_no_request_makes_the_server_read_a_file(client):
    fire = {"fire": {"curve": "table", "points": "secret.csv", "duration": "9 min"}}
    case = {"format": 1, "given": {"loads.category": "B"}, "find": ["loads.psi_fi"]}
    curve = {"format": 1, "given": fire, "find": ["fire.theta_g_end"]}
    for response in (
        client.post("/run", json=case | {"annex": "secret.yaml"}),
        client.post("/run", json=case | {"clauses": ["."]}),
        client.post("/report", json=curve),
        client.post("/compare", json={"cases": [case], "annexes": ["secret.yaml"]}),
        client.get("/clauses", params={"annex": "secret.yaml"}),
    ):
        assert "files cannot be read from here" in problems(response)[0]["cause"]
    assert problems(client.post("/compare", json={"cases": ["secret.yaml", "secret.yaml"]}))
    assert problems(client.post("/batch", json={"case": case, "table": "secret.csv"}))
    rows = client.post("/batch", json={"case": case, "table": "annex\nsecret.yaml\nFR\n"}).json()
    assert rows["verdicts"] == ["refused", "none"]
    inline = curve | {"files": {"secret.csv": "t [min],theta [degC]\n0,20\n10,120\n"}}
    assert client.post("/run", json=inline).json()["results"]["fire.theta_g_end"]["value"] == 110


def test_a_batch_as_text_or_as_columns(client, column):
    tables = ["member;column.L [m]\nC1;3\nC2;-1\n", {"member": ["C1", "C2"], "column.L [m]": [3, -1]}]
    for table in tables:
        rows = client.post("/batch", json={"case": column, "table": table}).json()
        assert rows["results"]["member.utilisation"] == [pytest.approx(0.5188, abs=5e-4), None]
        assert (rows["verdicts"], rows["summary"]["governing"][0]["label"]) == (["pass", "refused"], "C1")


@pytest.mark.parametrize(
    ("form", "start"), [("pdf", b"%PDF"), ("html", b"<!"), ("md", b"#"), ("docx", b"PK"), ("json", b"{")]
)
def test_a_report_in_each_format(client, column, form, start):
    report = client.post("/report", params={"format": form, "short": True}, json=column).content
    assert report.startswith(start)
    if form in ("pdf", "html", "json"):
        assert client.post("/verify", content=report).json()["consistent"]


def test_the_library_can_be_read(client):
    assert "column.L_fi" in [
        clause["name"] for clause in client.get("/clauses", params={"q": "buckling length"}).json()
    ]
    assert "column.L" in client.get("/clauses/column.L_fi").json()["uses"]
    assert {"name": "FR", "title": "France"} in client.get("/annexes").json()
    assert "column" in [example["name"] for example in client.get("/examples").json()]
    needed = client.post("/inputs", json={"format": 1, "find": ["column.L_fi"]}).json()["inputs"]
    assert {field["name"]: field["required"] for field in needed} == {"column.L": True, "column.storey": False}


def test_limits_on_size_and_rows_and_names(client, column, address):
    assert problems(client.post("/run", content=b" " * 5_000_000), 413)
    table = "column.L [m]\n" + "3\n" * 50_001
    assert "50000 rows" in problems(client.post("/batch", json={"case": column, "table": table}))[0]["cause"]
    assert client.get("/annexes", headers={"Host": "elsewhere.example"}).status_code == 400


def test_long_runs_hold_up_nobody_and_are_stopped(column):
    with (
        serving("--time-limit", "6") as address,
        httpx.Client(base_url=f"{address}/v1", timeout=90, trust_env=False) as client,
    ):
        slow = client.get("/examples/embedded_beam").json()
        slow["given"] |= {"thermal.fineness": 2, "thermal.dt": "2 s"}
        with ThreadPoolExecutor(4) as threads:
            running = [threads.submit(client.post, "/run", json=slow) for _ in range(3)]
            assert all(client.post("/run", json=column).json()["verdict"] == "pass" for _ in range(3))
            assert not any(future.done() for future in running)
            assert all("limit of 6 s" in problems(future.result())[0]["cause"] for future in running)
        assert client.post("/run", json=column).status_code == 200


def test_schemathesis_finds_no_server_error(address, tmp_path):
    checks = "not_a_server_error,response_schema_conformance,content_type_conformance"
    options = ["--checks", checks, "--max-examples", "12", "--seed", "1", "--phases", "examples,fuzzing"]
    options += ["--suppress-health-check", "all", "--generation-database", "none"]
    start = "import gc; gc.set_threshold(300_000); from schemathesis.cli import schemathesis; schemathesis()"
    command = [sys.executable, "-c", start, "run"]
    done = subprocess.run(
        [*command, f"{address}/v1/openapi.json", *options], capture_output=True, text=True, cwd=tmp_path
    )
    assert done.returncode == 0, done.stdout[-4000:] + done.stderr[-2000:]
