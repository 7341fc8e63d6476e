# The tie in the temperature and time domains, and the protection it needs.
document: EN 1993-1-2:2005
group: tie
chapter: verification
weight: supporting
clauses:
  mu_0:
    ref: 4.2.4
    title: Degree of utilisation at the start of the fire
    weight: main
    at_least: 0
    uses: {N_fi_Ed: loads.N_fi_Ed, A: section.A, f_y: steel.f_y, gamma_M_fi: factors.gamma_M_fi}
    cases:
      - when: net_section == "counts"
        then: N_fi_Ed / (A_net * f_y / gamma_M_fi)
      - otherwise: N_fi_Ed / (A * f_y / gamma_M_fi)
    subject_to: [steel.carbon_steel_scope, tension_only]
    action: load
    stated_by:
      - all_of: [loads.eta_fi]
        none_of:
          [forces.N, loads.N_fi_Ed, loads.N_Ed, loads.G_k, loads.Q_k, loads.permanent_forces, loads.variable_forces, loads.G_k_total, loads.Q_fi]
        then: loads.eta_fi * gamma_M_fi / factors.gamma_M0
        note: The tie is taken as fully used at 20 °C, and as verified there.
    examples:
      - given: {N_fi_Ed: 94 kN, A: 1000 mm^2, A_net: 800 mm^2, f_y: 235 MPa}
        expect: 0.5
        source: Closed form, on the net section
      - {given: {loads.eta_fi: 0.65}, expect: 0.65, source: Both partial factors are 1}

  theta_a_cr:
    ref: 4.2.4 (4.22)
    title: Critical temperature of the tie
    weight: main
    unit: degC
    rounding: member.theta_fail
    formula: critical.temperature(mu_0)
    subject_to: [steel.carbon_steel_only, tension_only]
    modes_of: all_modes
    examples:
      - given: {loads.N_fi_Ed: 117.5 kN, section.A: 1000 mm^2, steel.f_y: 235 MPa}
        expect: 584.7 degC
        within: 0.1 K
        source: Closed form, at μ0 = 0.5

  theta_fail:
    like: member.theta_fail
    stated_by: [{all_of: [critical.default_for], then: critical.theta_default, ref: 4.2.4}]
    title: Steel temperature at which the tie fails
    examples:
      - given: {loads.N_fi_Ed: 110.45 kN, section.A: 1000 mm^2, steel.f_y: 235 MPa}
        expect: 600 degC
        within: 0.1 K
        source: Closed form, k_y = 0.47 at 600 °C
      - given: {loads.N_fi_Ed: 240 kN, section.A: 1000 mm^2, steel.f_y: 235 MPa}
        refused: fails at 20 °C
        source: Closed form, the tie yields at 235 kN

  utilisation_temperature:
    like: member.utilisation_temperature
    title: Utilisation of the tie in the temperature domain
    examples:
      - given: {theta_a_max: 630 degC, theta_fail: 600 degC}
        expect: 1.05
        verdict: fail
        source: Closed form

  t_fi:
    like: member.t_fi_steel
    title: Time at which the tie fails
    examples:
      - given: {theta_fail: 637 degC, fire.curve: standard, heating.section_factor: 40 1/m, heating.k_sh: 1}
        expect: 30 min
        within: 0.5 %
        source: MACS+ Table 3-2
      - given: {theta_fail: 600 degC, fire.curve: table, fire.points: [[0 min, 20 degC], [10 min, 500 degC]],
                heating.section_factor: 40 1/m, heating.k_sh: 1}
        warned: still heats
        source: The gas is hottest at the last point

  R_class:
    like: member.R_class
    title: Fire resistance class that the tie reaches
    examples:
      - given: {t_fi: 66 min, fire.curve: standard}
        expect: R60
        source: Infosteel nomogram, 9.1.2

  utilisation_time:
    like: member.utilisation_time
    title: Utilisation of the tie in the time domain
    examples:
      - given: {t_fi: 50 min, fire.duration: 60 min, fire.curve: standard}
        expect: 1.2
        verdict: fail
        source: Closed form
      - given: {t_fi: 50 min, fire.duration: 30 min, fire.curve: parametric}
        expect: 0.6
        warned: fails later
        source: Closed form

  d_p_required:
    like: member.d_p_steel
    title: Thinnest protection that the tie needs
    examples:
      - given: {theta_fail: 700 degC, fire.duration: R15, section.name: HE 300 B, steel.grade: S235, fire.curve: standard, protection.kind: contour}
        expect: 0 mm
        warned: no protection needed
        source: Independent calculation; the bare steel stays below 500 °C
      - given: {theta_fail: 560 degC, fire.duration: R60, section.name: HE 300 B, steel.grade: S235, fire.curve: standard, protection.kind: contour,
                protection.table: "R60\nA/V,500 °C [mm],550 °C [mm]\n100,1.0,0.8\n200,,1.5"}
        expect: 1.5 mm
        source: Read from this made-up table, for 116 1/m
      - given: {theta_fail: 445 degC, fire.curve: standard, fire.duration: 90 min, heating.section_factor: 81 1/m,
                protection.kind: box, protection.lambda_p: 0.2 W/(m K), protection.rho_p: 0 kg/m^3,
                protection.c_p: 0 J/(kg K)}
        expect: 30 mm
        within: 1 %
        source: DIFISEK, column with axial loads, which reaches 445 °C behind 30 mm
