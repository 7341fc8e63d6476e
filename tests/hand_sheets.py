"""Calculations as an engineer writes them: from the standard's formulas and section tables, to three digits."""

from math import log, pi, sqrt

import numpy as np

THETA = [20, 100, 200, 300, 400, 500, 600, 700, 800]
K_Y = [1, 1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11]
K_E = [1, 1, 0.9, 0.8, 0.7, 0.6, 0.31, 0.13, 0.09]


class Sheet:
    """Each line is written down, perhaps with a slip in it, and the sheet goes on with what was written."""

    def __init__(self, slips=None):
        self.slips, self.claimed = slips or {}, {}

    def __call__(self, name, value, unit=""):
        digits = f"{value * self.slips.get(name, 1):.2e}"
        self.claimed[name] = f"{digits} {unit}".strip()
        return float(digits)

    def reduction_factors(self, theta):
        k_y = self("steel.k_y_theta", np.interp(theta, THETA, K_Y))
        return k_y, self("steel.k_E_theta", np.interp(theta, THETA, K_E))

    def chi(self, names, slenderness, k_y, k_E):
        hot = self(names[0], slenderness * sqrt(k_y / k_E))
        phi = self(names[1], 0.5 * (1 + 0.65 * hot + hot**2))
        return hot, self(names[2], 1 / (phi + sqrt(phi**2 - hot**2)))

    def flexural(self, axis, L_over_i, k_y, k_E):
        names = f"column.lambda_bar_{axis}_theta", f"column.phi_{axis}_theta", f"column.chi_{axis}_fi"
        return self.chi(names, self(f"column.lambda_bar_{axis}", L_over_i / 93.9), k_y, k_E)

    def lateral(self, L, W, I_z, I_t, I_w, k_y, k_E):
        """In kN and cm, for S235 and a uniform load at the shear centre."""
        euler = pi**2 * 21000 * I_z / L**2
        M_cr = self("ltb.M_cr", 1.13 * euler * sqrt(I_w / I_z + 8100 * I_t / euler) / 100, "kNm")
        slenderness = self("ltb.lambda_bar_LT", sqrt(W * 0.235 / M_cr))
        return self.chi(("ltb.lambda_bar_LT_theta", "ltb.phi_LT_theta", "ltb.chi_LT_fi"), slenderness, k_y, k_E)[1]


HOT_S235 = {"steel.grade": "S235", "heating.theta_a_max": "540 degC"}
LOADED_AT_THE_CENTRE = {"C_1": 1.13, "C_2": 0.45, "z_g": "0 mm"}


def beam(line):
    """Only lateral buckling is checked, which governs."""
    M = line("beam.M_fi_Ed", 8 * 5**2 / 8, "kNm")
    k_y, k_E = line.reduction_factors(540)
    chi = line.lateral(500, 628.4, 603.8, 20.12, 125900, k_y, k_E)
    line("beam.utilisation", M / line("ltb.M_b_fi_t_Rd", chi * 628.4 * k_y * 0.235, "kNm"))
    given = {"section.name": "IPE 300", "beam": {"L": "5 m", "restraint": "unrestrained"}, "loads.q_fi_Ed": "8 kN/m"}
    return HOT_S235 | given | {"ltb": LOADED_AT_THE_CENTRE}


def beam_column(line):
    """Only (4.21b) is checked, which governs."""
    M = line("beam_column.M_y_fi_Ed", 10 * 4**2 / 8, "kNm")
    k_y, k_E = line.reduction_factors(540)
    slenderness, chi_z = line.flexural("z", 400 / 5.07, k_y, k_E)
    N_b = line("beam_column.N_b_z_fi_t_Rd", chi_z * 78.1 * k_y * 23.5, "kN")
    chi_LT = line.lateral(400, 642.5, 2003, 59.28, 171100, k_y, k_E)
    mu = line("beam_column.mu_LT", 0.15 * slenderness * 1.3 - 0.15)
    k_LT = line("beam_column.k_LT", min(1 - mu * 300 / N_b, 1))
    line("beam_column.utilisation", 300 / N_b + k_LT * M / (chi_LT * 642.5 * k_y * 0.235))
    given = {"section.name": "HE 200 B", "loads": {"N_fi_Ed": "300 kN", "q_fi_Ed": "10 kN/m"}, "beam.L": "4 m"}
    given |= {"column": {"L": "4 m", "storey": "other"}, "beam_column": {"beta_M_y": 1.3, "beta_M_LT": 1.3}}
    return HOT_S235 | given | {"ltb": LOADED_AT_THE_CENTRE}


def column(line, axis="z"):
    k_y, k_E = line.reduction_factors(540)
    chi = line.flexural(axis, 150 / {"y": 8.54, "z": 5.07}[axis], k_y, k_E)[1]
    line("column.utilisation", 800 / line("column.N_b_fi_t_Rd", chi * 78.1 * k_y * 23.5, "kN"))
    given = {"section.name": "HE 200 B", "column": {"L": "3 m", "storey": "intermediate"}, "loads.N_fi_Ed": "800 kN"}
    return HOT_S235 | given


def tie(line):
    N = line("loads.N_fi_Ed", 250 + 0.3 * 210, "kN")
    mu = line("tie.mu_0", N / (25.3 * 35.5))
    line("tie.theta_a_cr", 39.19 * log(1 / (0.9674 * mu**3.833) - 1) + 482, "°C")
    k_y = line("steel.k_y_theta", np.interp(580, THETA, K_Y))
    line("tie.utilisation", N / line("tie.N_fi_theta_Rd", k_y * 25.3 * 35.5, "kN"))
    given = {"section.name": "HE 120 A", "steel.grade": "S355", "heating.theta_a_max": "580 degC"}
    return given | {"loads": {"G_k": "250 kN", "Q_k": "210 kN", "category": "B"}}


def composite_beam(line):
    """The studs carry a little more than the steel, so the sheet leaves them out."""
    parts = (("1", 550, 16 * 1.3, 0.65), ("w", 650, 13.4 * 0.8, 8), ("2", 430, 16 * 1.3, 15.35))
    forces = [line(f"composite_beam.T_{n}", np.interp(t, THETA, K_Y) * 35.5 * A, "kN") for n, t, A, _ in parts]
    total = line("composite_beam.T_a", sum(forces), "kN")
    y_T = line("composite_beam.y_T", sum(T * part[3] for T, part in zip(forces, parts, strict=True)) / total, "cm")
    T = line("composite_beam.T", total, "kN")
    y_F = line("composite_beam.y_F", 32 - line("composite_beam.h_u", T / (140 * 2.5), "cm") / 2, "cm")
    M_Rd = line("composite_beam.M_fi_Rd", T * (y_F - y_T) / 100, "kNm")
    line("composite_beam.utilisation", line("beam.M_fi_Ed", 32.5 * 5.6**2 / 8, "kNm") / M_Rd)
    own = {"h_c": "160 mm", "b_eff": "1400 mm", "n_studs": 24, "d_stud": "22 mm", "h_stud": "100 mm"}
    own |= {"f_u_stud": "500 MPa", "theta_1": "550 degC", "theta_w": "650 degC", "theta_2": "430 degC"}
    given = {"section.name": "HE 160 B", "steel.grade": "S355", "beam.L": "5.6 m", "loads.q_fi_Ed": "32.5 kN/m"}
    given |= {"concrete": {"f_ck": "25 MPa", "E_cm": "29000 MPa"}, "fire": {"curve": "standard", "duration": "R60"}}
    return given | {"composite_beam": own}


def protected_column(line):
    """The nomogram gives 550 °C, some 10 K more than stepping through (4.27) does."""
    line("heating.section_factor", 4 * 20 / 78.1 * 100, "1/m")
    theta = line("heating.theta_a_max", 550, "°C")
    line.claimed["heating.theta_a_max"] += " ± 15 K"
    k_y, k_E = line.reduction_factors(theta)
    chi = line.flexural("z", 150 / 5.07, k_y, k_E)[1]
    line("column.utilisation", 482.5 / line("column.N_b_fi_t_Rd", chi * 78.1 * k_y * 23.5, "kN"))
    board = {"kind": "box", "d_p": "20 mm", "lambda_p": "0.2 W/(m K)", "rho_p": "945 kg/m^3", "c_p": "1700 J/(kg K)"}
    given = {"section.name": "HE 200 B", "steel.grade": "S235", "column": {"L": "3 m", "storey": "intermediate"}}
    given |= {"loads.N_fi_Ed": "482.5 kN", "heating.sides": 4, "fire": {"curve": "standard", "duration": "R90"}}
    return given | {"protection": board}
