import json

import yaml
from support import ROOT

from fireclause.service.page_jobs import view


def test_a_claimed_check_stays_asked_for_though_a_search_uses_it():
    case = yaml.safe_load((ROOT / "examples/audits/nomogram_tie.yaml").read_text("utf-8"))
    case["given"] = {f"{group}.{key}": str(v) for group, values in case["given"].items() for key, v in values.items()}
    case["claimed"] = {name: str(value) for name, value in case["claimed"].items()}
    assert json.loads(view(json.dumps(case).encode(), None))["ends"] == ["tie.d_p_required", "tie.utilisation"]
