# The beam in the temperature and time domains, and the protection it needs.
document: EN 1993-1-2:2005
group: beam
chapter: verification
weight: supporting
clauses:
  mu_0:
    ref: 4.2.4
    title: Degree of utilisation in bending at the start of the fire
    weight: main
    note: It excludes κ1 and κ2, shear and lateral-torsional buckling.
    at_least: 0
    formula: M_fi_Ed / M_fi_0_Rd
    subject_to: [bending_only]
    action: load
    stated_by:
      - all_of: [loads.eta_fi]
        none_of:
          [loads.q_fi_Ed, loads.q_Ed, loads.g_k, loads.q_k, loads.permanent_line_loads, loads.variable_line_loads,
           loads.g_k_total, loads.q_fi, loads.point_loads, beam.M_left_fi_Ed, beam.M_right_fi_Ed, beam.M_fi_Ed, beam.M_Ed,
           beam.V_fi_Ed, beam.V_Ed, beam_column.M_y_fi_Ed, stainless.M_y_fi_Ed, stainless.M_y_Ed, embedded_beam.M_fi_Ed,
           forces.N, forces.M_y, forces.M_z, forces.V_z, loads.N_fi_Ed, loads.N_Ed, loads.G_k, loads.Q_k,
           loads.permanent_forces, loads.variable_forces, loads.G_k_total, loads.Q_fi]
        then: loads.eta_fi * class_penalty * factors.gamma_M_fi / factors.gamma_M0
        note: The beam is taken as fully used at 20 °C, and as verified there.
    examples:
      - {given: {loads.eta_fi: 0.65}, expect: 0.65, source: Both partial factors are 1}
      - given: {M_fi_Ed: 54.45 kN*m, section.name: IPE 300, steel.grade: S235}
        expect: 0.37
        within: 1 %
        source: Infosteel nomogram, 9.1.2

  mu_0_V:
    ref: 4.2.4
    title: Degree of utilisation in shear at the start of the fire
    at_least: 0
    formula: V_fi_Ed / V_fi_0_Rd
    action: load

  theta_a_cr:
    ref: 4.2.4 (4.22)
    title: Critical temperature of the beam
    weight: main
    unit: degC
    rounding: member.theta_fail
    cases:
      - when: lateral_buckling == "possible"
        refuse: Eq. 4.22 is not for a beam that can buckle laterally. Ask for beam.theta_fail.
      - when: >-
          (not given(mu_0) or given(section.name) or given(section.shape) or given(section.class_bending))
          and section.class_bending == 4
        then: theta_fail
        note: Eq. 4.22 is not for class 4, so the failure temperature is taken.
        ref: 4.2.3.6
      - when: mu_0 > 1
        refuse: The beam already fails at 20 °C, so it has no critical temperature. Choose a larger section.
      - when: shear != "unknown" and web_in_shear == "slender"
        then: min(critical.temperature(kappa_1 * kappa_2 * mu_0), theta_fail)
        note: Eq. 4.22 leaves out shear buckling, so the failure temperature is taken if it is lower.
      - when: shear == "unknown"
        then: critical.temperature(kappa_1 * kappa_2 * mu_0)
        note: Eq. 4.22 at κ1·κ2·μ0.
      - otherwise: critical.temperature(max(kappa_1 * kappa_2 * mu_0, mu_0_V))
        note: Eq. 4.22 at κ1·κ2·μ0, or at the degree of utilisation in shear if that is higher.
    scope:
      - holds: >-
          shear != "with_moment" or web_in_shear == "slender" or mu_0_V <= 0.5 * kappa_1 * kappa_2 * mu_0
          or rho(kappa_V * mu_0_V / max(kappa_1 * kappa_2 * mu_0, mu_0_V)) * web_share(section.class_bending) <= 0.02
        text: Shear takes over 2 % of the bending resistance, which eq. 4.22 leaves out. Ask for beam.theta_fail.
        limits: mu_0_V
    subject_to: [steel.carbon_steel_only]
    modes_of: beam.all_modes
    examples:
      - given: {mu_0: 0.31, section.class_bending: 1}
        expect: 659 degC
        within: 1 K
        source: DIFISEK, beam made of a hollow section
      - given: {section.name: IPE 300, steel.grade: S235, L: 0.5 m, loads.q_fi_Ed: 696.9 kN/m}
        expect: 584.7 degC
        within: 0.5 K
        source: Closed form; shear governs, at half of 348.4 kN
      - given: {section.name: IPE 300, steel.grade: S235, M_fi_Ed: 50 kN*m, V_fi_Ed: 100 kN}
        verdict: outside_scope
        source: Closed form, 0.29 in shear against 0.34 in bending
      - given: {M_fi_Ed: 10 kN*m, section.W_y: 1000 cm^3, steel.f_y: 355 MPa, section.class_bending: 4}
        expect: 350 degC
        within: 0.1 K
        source: Infosteel nomogram, 2.2
      - given: {section.name: UB 533x210x82, steel.grade: S355, L: 1 m, loads.q_fi_Ed: 381.2 kN/m}
        expect: 700 degC
        within: 0.5 K
        source: Closed form; the web carries 190.6 kN then
      - given: {mu_0: 1.1, heating.sides: 3}
        refused: fails at 20 °C
        source: κ1 does not help a cold beam
      - given: {mu_0: 0.3, restraint: unrestrained}
        refused: buckle
        source: DIFISEK, beam with bending and compression, 2.3
      - {given: {mu_0: 0.4, steel.grade: "1.4301"}, verdict: outside_scope, source: Eq. 4.22 is for carbon steel}

  theta_fail:
    like: member.theta_fail
    stated_by: [{all_of: [critical.default_for], then: critical.theta_default, ref: 4.2.4}]
    title: Steel temperature at which the beam fails
    examples:
      - given: {section.name: IPE 300, steel.grade: S235, M_fi_Ed: 54.45 kN*m, kappa_1: 0.85}
        expect: 665 degC
        within: 1 K
        source: Infosteel nomogram, 9.1.2
      - given: {section.name: IPE 300, steel.grade: S355, L: 6 m, support: fixed, loads.q_fi_Ed: 12.1 kN/m,
                heating.sides: 3, shear_interaction: uniform}
        expect: 820.0 degC
        within: 0.2 K
        source: Independent calculation; Infosteel nomogram, 9.3, leaves shear out and reads 825 °C
      - given: {section.name: IPE 300, steel.grade: S235, M_fi_Ed: 160 kN*m, heating.sides: 3}
        refused: fails at 20 °C
        source: Closed form, the plastic moment is 147.7 kNm

  utilisation_temperature:
    like: member.utilisation_temperature
    title: Utilisation of the beam in the temperature domain
    examples:
      - given: {theta_a_max: 630 degC, theta_fail: 600 degC}
        expect: 1.05
        verdict: fail
        source: Closed form

  t_fi:
    like: member.t_fi_steel
    title: Time at which the beam fails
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
    title: Fire resistance class that the beam reaches
    examples:
      - given: {t_fi: 66 min, fire.curve: standard}
        expect: R60
        source: Infosteel nomogram, 9.1.2

  utilisation_time:
    like: member.utilisation_time
    title: Utilisation of the beam in the time domain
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
    title: Thinnest protection that the beam needs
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
