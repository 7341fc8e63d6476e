"""What the audit's test files share."""

from fireclause.engine.resolving.case import read_case
from fireclause.engine.review.audit.findings import examine

BOARDED_TIE = {
    "section.name": "HEA 120",
    "steel.grade": "S355",
    "loads.N_fi_Ed": "313 kN",
    "heating.sides": 4,
    "protection": {"kind": "box", "lambda_p": "0.2 W/(m K)", "rho_p": "800 kg/m^3", "c_p": "1700 J/(kg K)"},
    "fire": {"curve": "standard", "duration": "R60"},
}


def findings(given, claimed, changes=None, **case):
    read = read_case({"format": 1, "given": given, "claimed": claimed, **case}, changes=changes)
    return {finding.name: finding for finding in examine(read).findings}
