# The critical temperature of a composite beam, from its load level at normal temperature.
document: EN 1994-1-2:2005
group: composite_beam
chapter: resistance
weight: supporting
clauses:
  gamma_C:
    document: EN 1994-1-1:2004
    ref: 2.4.1.2
    title: Partial factor for concrete at normal temperature
    parameter: 1.5
    at_least: 1
    at_most: 1.7
    source: CTICM's beam software
    status: R

  gamma_V:
    document: EN 1994-1-1:2004
    ref: 6.6.3.1
    title: Partial factor for studs at normal temperature
    parameter: 1.25
    at_least: 1
    at_most: 2
    source: CTICM's beam software
    status: R

  M_Rd_connected:
    document: EN 1994-1-1:2004
    ref: 6.2.1.3
    title: Sagging resistance with the studs that the beam has
    symbol: M_{Rd,η}
    internal: true
    unit: kN*m
    cases:
      - when: given(h_stud) and given(d_stud) and given(beam.L) and h_stud >= 4 * d_stud and beam.L <= 25 m and eta >= eta_min
        then: M_plastic
      - otherwise: M_fi_Rd
    examples:
      - {given: {M_fi_Rd: 100 kN*m}, expect: 100 kN*m, source: The studs are not known to be ductile}

  M_plastic:
    document: EN 1994-1-1:2004
    ref: 6.2.1.3
    title: Sagging resistance with ductile studs
    symbol: M_{pl}
    internal: true
    unit: kN*m
    formula: M_fi_Rd
    with: {partial_connection: plastic}

  M_Rd:
    document: EN 1994-1-1:2004
    ref: 6.2.1
    title: Sagging resistance at normal temperature
    weight: main
    note: >-
      The steps for fire are taken at 20 °C, with f_y/γ_M0, 0.85 f_ck/γ_C and the full P_Rd of the studs. This
      serves the load level, and is no design at normal temperature.
    unit: kN*m
    above: 0 kN*m
    formula: M_Rd_connected
    # k_u_theta cancels the 0.8 that a stud takes in fire.
    with: {theta_1: 20 degC, theta_w: 20 degC, theta_2: 20 degC, k_u_theta: 1.25, h_cr: 0 mm,
           factors.gamma_M_fi_a: factors.gamma_M0, factors.gamma_M_fi_c: gamma_C / 0.85, factors.gamma_M_fi_v: gamma_V,
           k_c_5: 1, k_c_15: 1, k_c_25: 1, k_c_35: 1, k_c_45: 1, k_c_55: 1, k_c_65: 1, k_c_75: 1, k_c_85: 1, k_c_95: 1,
           k_c_100: 1}
    requires:
      - holds: given(M_Rd) or not (given(M_fi_Rd) or given(T) or given(T_a) or given(theta_v) or given(theta_c))
        text: A value in fire is given, and would stand for the one at 20 °C. Remove it, or give composite_beam.M_Rd.
    examples:
      - given: {section.name: IPE 300, steel.grade: S275, concrete.f_ck: 25 MPa, concrete.E_cm: 31000 MPa,
                h_c: 120 mm, b_eff: 2000 mm, d_stud: 19 mm, h_stud: 100 mm, f_u_stud: 450 MPa, beam.L: 8 m, n_studs: 60,
                fire.curve: standard}
        expect: 350.1 kN*m
        source: By hand, full connection; 1426.7 kN over 270 - 25.2 mm
        within: 0.4 %
      - given: {section.name: IPE 300, steel.grade: S275, concrete.f_ck: 25 MPa, concrete.E_cm: 31000 MPa,
                h_c: 120 mm, b_eff: 2000 mm, d_stud: 19 mm, h_stud: 100 mm, f_u_stud: 450 MPa, beam.L: 8 m, n_studs: 24,
                fire.curve: standard}
        expect: 303.9 kN*m
        source: By hand; 12 studs of 73.7 kN, and 6.6 mm of the upper flange in compression
        within: 0.4 %
      - given: {section.name: IPE 300, steel.grade: S275, concrete.f_ck: 25 MPa, concrete.E_cm: 31000 MPa,
                h_c: 120 mm, b_eff: 2000 mm, d_stud: 19 mm, h_stud: 100 mm, f_u_stud: 450 MPa, beam.L: 8 m, n_studs: 60,
                fire.curve: standard, factors.gamma_M0: 1.1}
        expect: 320.5 kN*m
        source: By hand; 1297.0 kN over 270 - 22.9 mm

  eta_fi_t:
    ref: 4.3.4.2.3
    title: Load level in fire
    weight: main
    at_least: 0
    formula: beam.M_fi_Ed / M_Rd
    examples:
      - {given: {beam.M_fi_Ed: 150 kN*m, M_Rd: 300 kN*m}, expect: 0.5, source: Closed form}

  k_y_cr:
    ref: 4.3.4.2.3
    title: Strength factor of the steel at the critical temperature
    symbol: k_{y,θ,cr}
    weight: main
    internal: true
    source: Not checked against any publication
    status: U
    cases:
      - when: fire.duration <= 30 min and eta_fi_t < 1
        then: 0.9 * eta_fi_t
        note: The rule for R 30, which also covers a shorter fire.
      - otherwise: eta_fi_t
    subject_to: [I_section_only, fire.standard_only]
    requires:
      - holds: not given(theta_cr)
        text: The critical temperature is worked out from the load. Remove composite_beam.theta_cr, or give member.theta_fail.
    scope:
      - holds: section.h <= 500 mm
        text: The critical temperature model covers sections up to 500 mm deep. Give the protection's conductivity instead.
        status: U
      - holds: h_c >= 120 mm
        text: The critical temperature model needs a slab at least 120 mm deep. Give the protection's conductivity instead.
        status: U
      - holds: beam.support == "simple"
        text: The critical temperature model covers simply supported beams.
        status: U
    examples:
      - given: {eta_fi_t: 0.5, section.name: IPE 300, h_c: 120 mm, fire.curve: standard, fire.duration: R30}
        expect: 0.45
        source: Closed form
      - given: {eta_fi_t: 0.5, section.name: IPE 550, h_c: 120 mm, fire.curve: standard, fire.duration: R60}
        verdict: outside_scope
        source: Too deep
      - given: {eta_fi_t: 0.5, section.name: IPE 300, h_c: 110 mm, fire.curve: standard, fire.duration: R60}
        verdict: outside_scope
        source: Too thin a slab
      - given: {eta_fi_t: 0.5, section.name: IPE 300, h_c: 120 mm, fire.curve: standard, fire.duration: R60, theta_cr: 450 degC}
        refused: worked out from the load
        source: It would be ignored

  utilisation_critical:
    ref: 4.3.4.2.3
    title: Utilisation in bending by the critical temperature model
    symbol: U_{cr}
    chapter: verification
    weight: main
    internal: true
    formula: k_y_cr / steel.k_y(theta_1)
    examples:
      - {given: {k_y_cr: 0.235, theta_1: 600 degC}, expect: 0.5, source: Closed form}

  theta_cr:
    ref: 4.3.4.2.3
    title: Critical temperature of the lower flange, from the load level alone
    chapter: verification
    weight: main
    note: It leaves out shear, and the heating of the studs and the slab. The failure temperature of the member has them.
    unit: degC
    rounding: member.theta_fail
    solve:
      vary: theta_1
      from: 20 degC
      to: 1199 degC
      until: utilisation_critical >= 1
      if_at_start: The beam already fails at 20 °C, so it has no critical temperature. Choose a larger section.
      if_never: The load is too small to fail the beam below 1200 °C, where the material data end. Check the loads.
    examples:
      - {given: {k_y_cr: 0.625}, expect: 550 degC, source: Midway between 0.78 and 0.47 in Table 3.2}

  utilisation_uniform:
    ref: 4.3.4.2
    title: Utilisation by plastic theory, from the temperature of the lower flange
    symbol: U_{pl}
    chapter: verification
    internal: true
    formula: member.utilisation
    with: {theta_w: theta_1, theta_2: theta_1, theta_w_shear: theta_w_scaled, heated_by: plates}

  theta_fail:
    ref: 4.3.4.2.3
    title: Temperature of the lower flange at which the composite beam fails
    symbol: θ_{fail,c}
    chapter: verification
    weight: main
    internal: true
    note: >-
      The critical temperature, or less if bending with the hot studs and slab, or shear, fails first. The search ends
      at 1100 °C, so a beam with almost no load may bear more.
    unit: degC
    rounding: member.theta_fail
    solve:
      vary: theta_1
      from: 20 degC
      to: 1100 degC
      until: max(utilisation_critical, utilisation_uniform, (theta_1 - 20 degC) / 1079.999 K) >= 1
      if_at_start: The member already fails at 20 °C, so it has no failure temperature. Choose a larger section.
    subject_to: [member.temperatures_follow, web_as_flange]
    examples:
      - given: {section.name: IPE 300, steel.grade: S275, concrete.f_ck: 25 MPa, concrete.E_cm: 31000 MPa,
                h_c: 120 mm, b_eff: 2000 mm, d_stud: 19 mm, h_stud: 100 mm, f_u_stud: 450 MPa, beam.L: 8 m, n_studs: 60,
                member.kind: composite_beam, loads.q_fi_Ed: 20 kN/m, fire.curve: standard, fire.duration: R60}
        expect: 605.0 degC
        within: 0.5 K
        source: By hand; the load level is 160/349.3
      - given: {section.name: IPE 300, steel.grade: S275, concrete.f_ck: 25 MPa, h_c: 120 mm, b_eff: 600 mm, F_v: 2000 kN,
                member.kind: composite_beam, beam.L: 2 m, loads.q_fi_Ed: 191.6 kN/m, fire.curve: standard, fire.duration: R60}
        expect: 486.2 degC
        within: 0.5 K
        source: By hand; shear governs, at 0.47 of 407.7 kN, when the web is at 600 °C
      - given: {section.name: IPE 300, steel.grade: S275, concrete.f_ck: 25 MPa, h_c: 120 mm, b_eff: 600 mm, F_v: 2000 kN,
                member.kind: composite_beam, beam.support: simple, beam.M_fi_Ed: 140 kN*m, beam.V_fi_Ed: 191.6 kN,
                fire.curve: standard, fire.duration: R60}
        verdict: outside_scope
        source: Shear governs, and may act with the largest moment
