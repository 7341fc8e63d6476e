# One beam on the perimeter of a floor zone: its load, degree of utilisation and critical temperature.
document: MACS+ design guide
group: perimeter
uses:
  L_1: membrane.L_1
  L_2: membrane.L_2
chapter: verification
weight: supporting
clauses:
  side:
    title: Side of the zone
    symbol: side
    chapter: member
    input: Which perimeter beam is checked.
    choices: {secondary: A beam of span L_1, primary: A beam of span L_2}
    words: {secondary: secondary beam, primary: primary beam}

  position:
    title: Position of the perimeter beam
    symbol: position
    chapter: member
    input: An edge beam carries the façade, and has slab on one side only.
    choices: {edge: At the edge of the floor, internal: Between two zones}
    words: {edge: at the edge of the floor, internal: between two zones}

  g_facade:
    title: Façade load
    symbol: g_{fac}
    chapter: actions
    input: The line load on an edge beam in fire; 0 kN/m if there is none.
    unit: kN/m
    at_least: 0 kN/m
    at_most: 200 kN/m
    action: load
    object: perimeter beam

  L:
    ref: 5.1.1, step 11
    title: Span of the perimeter beam
    symbol: L_{b}
    chapter: member
    unit: m
    cases:
      - when: side == "secondary"
        then: L_1
      - otherwise: L_2
    examples:
      - {given: {side: secondary, L_1: 9 m}, expect: 9 m, source: MACS+ zone B}
      - {given: {side: primary, L_2: 12 m}, expect: 12 m, source: MACS+ zone B}

  layout:
    ref: 5.1.1, step 11
    title: The perimeter beam agrees with the layout of the zone
    internal: true
    scope:
      - holds: >-
          not given(side) or position == "edge"
          or side == "secondary" and membrane.c_M_1 <= 12 or side == "primary" and membrane.c_M_2 <= 12
        text: >-
          This beam lies between two zones, so at most one of its pair is at the edge of the floor. Correct
          membrane.edge_beams_1, edge_beams_2 or c_M.
        limits: perimeter.position
      - holds: >-
          not (given(side) and given(n_c)) or n_c == 0
          or side == "secondary" and not (given(membrane.composite_edges_1) and membrane.composite_edges_1 == 0)
          or side == "primary" and not (given(membrane.composite_edges_2) and membrane.composite_edges_2 == 0)
        text: >-
          This beam is composite, but the zone counts none on its side, so its slab would count twice. Correct
          membrane.composite_edges_1 or membrane.composite_edges_2.
        limits: perimeter.n_c
    examples:
      - {given: {side: primary, position: internal, membrane.c_M: 16}, verdict: outside_scope, source: A contradiction}
      - {given: {side: secondary, position: internal, membrane.edge_beams_1: 1}, verdict: none, source: MACS+ zone B}
      - given: {side: primary, position: edge, n_c: 0.6, membrane.composite_edges_2: 0}
        verdict: outside_scope
        source: A contradiction

  M_floor:
    ref: 5.1.1, step 11
    title: Moment from the floor zone
    internal: true
    symbol: M_{floor}
    unit: kN*m
    cases:
      - when: side == "secondary"
        then: membrane.M_fi_Sd_b1
      - otherwise: membrane.M_fi_Sd_b2
    action: force
    object: perimeter beam
    examples:
      - {given: {side: secondary, membrane.M_fi_Sd_b1: 412 kN*m}, expect: 412 kN*m, source: MACS+ zone B}
      - {given: {side: primary, membrane.M_fi_Sd_b2: 686 kN*m}, expect: 686 kN*m, source: MACS+ zone B}

  M_fi_Sd:
    ref: 5.1.1, step 11
    title: Moment on the perimeter beam
    weight: main
    unit: kN*m
    cases:
      - when: position == "edge" or given(g_facade)
        then: M_floor + g_facade * L^2 / 8
      - otherwise: M_floor
        note: A beam between two zones is checked with each, and the lower critical temperature governs.
    at_least: 0 kN*m
    subject_to: [layout]
    action: force
    object: perimeter beam
    examples:
      - given: {side: primary, position: edge, g_facade: 2 kN/m, L_2: 12 m, M_floor: 686 kN*m}
        expect: 722 kN*m
        source: MACS+ zone B
      - {given: {position: internal, M_floor: 686 kN*m}, expect: 686 kN*m, source: MACS+ zone B}
      - given: {position: edge, L: 9 m, M_floor: 686 kN*m}
        refused: perimeter.g_facade
        source: No load is silently zero

  V_fi_Sd:
    ref: 5.1.1, step 11
    title: Shear on the perimeter beam
    unit: kN
    formula: 4 * M_fi_Sd / L
    action: force
    object: perimeter beam
    examples:
      - given: {side: primary, position: edge, g_facade: 2 kN/m, L_2: 12 m, M_floor: 686 kN*m}
        expect: 240.7 kN
        source: Closed form (228.7 + 12)

  mu_0:
    ref: 3.2.4
    title: Degree of utilisation of the perimeter beam
    weight: main
    formula: max(M_fi_Sd / M_fi_0_Rd, V_fi_Sd / V_fi_0_Rd)
    warn:
      - when: (given(floor.g_k) or given(floor.q_fi_Ed)) and membrane.q_fi_Rd < floor.q_fi_Ed
        text: The floor zone fails. Strengthen it first; that raises the load on this beam.
    examples:
      - given: {M_fi_Sd: 300 kN*m, M_fi_0_Rd: 600 kN*m, V_fi_Sd: 100 kN, V_fi_0_Rd: 800 kN}
        expect: 0.5
        source: Closed form

  utilisation_unheated:
    ref: 3.2.4
    title: Utilisation of the perimeter beam before it heats
    symbol: U_{b}
    weight: main
    note: This does not check the beam's protection, which must keep it below its critical temperature.
    formula: mu_0
    check: utilisation_unheated <= 1
    object: perimeter beam
    modes_of: membrane.all_modes
    examples:
      - {given: {mu_0: 1.1}, expect: 1.1, verdict: fail, source: Closed form}

  mu_0_30:
    ref: 3.2.4
    title: Degree of utilisation of the perimeter beam for 30 min
    symbol: μ_{0,30}
    internal: true
    formula: mu_0
    with: {fire.duration: 30 min}

  mu_0_60:
    ref: 3.2.4
    title: Degree of utilisation of the perimeter beam for 60 min
    symbol: μ_{0,60}
    internal: true
    formula: mu_0
    with: {fire.duration: 60 min}

  mu_0_90:
    ref: 3.2.4
    title: Degree of utilisation of the perimeter beam for 90 min
    symbol: μ_{0,90}
    internal: true
    formula: mu_0
    with: {fire.duration: 90 min}

  mu_0_120:
    ref: 3.2.4
    title: Degree of utilisation of the perimeter beam for 120 min
    symbol: μ_{0,120}
    internal: true
    formula: mu_0
    with: {fire.duration: 120 min}

  utilisation_classes:
    ref: 3.2.4
    title: Highest utilisation of the perimeter beam before it heats
    symbol: U_{b,max}
    weight: main
    internal: true
    cases:
      - when: membrane.classes_below == "none"
        then: mu_0
      - when: fire.duration <= 60 min
        then: max(mu_0_30, mu_0)
        note: >-
          The load on the beam is the capacity of the zone, which differs by class, so each lower class is checked
          too.
      - when: fire.duration <= 90 min
        then: max(mu_0_30, mu_0_60, mu_0)
        note: >-
          The load on the beam is the capacity of the zone, which differs by class, so each lower class is checked
          too.
      - when: fire.duration <= 120 min
        then: max(mu_0_30, mu_0_60, mu_0_90, mu_0)
        note: >-
          The load on the beam is the capacity of the zone, which differs by class, so each lower class is checked
          too.
      - otherwise: max(mu_0_30, mu_0_60, mu_0_90, mu_0_120, mu_0)
        note: >-
          The load on the beam is the capacity of the zone, which differs by class, so each lower class is checked
          too.
    check: utilisation_classes <= 1
    object: perimeter beam
    examples:
      - {given: {fire.curve: parametric, mu_0: 0.5}, expect: 0.5, source: A natural fire has no classes}
      - given: {fire.curve: standard, fire.duration: 180 min, membrane.q_fi_Rd: 7 kN/m^2, mu_0: 0.5}
        expect: 0.5
        source: A given value holds for every class
      - given: {fire.curve: standard, fire.duration: 60 min, membrane.q_fi_Rd: 7 kN/m^2, mu_0: 0.5, mu_0_30: 1.1}
        expect: 1.1
        verdict: fail
        source: Closed form
      - given: {fire.curve: standard, fire.duration: 90 min, membrane.q_fi_Rd: 7 kN/m^2, mu_0: 0.5, mu_0_60: 1.1}
        expect: 1.1
        verdict: fail
        source: Closed form
      - given: {fire.curve: standard, fire.duration: 120 min, membrane.q_fi_Rd: 7 kN/m^2, mu_0: 0.5, mu_0_90: 1.1}
        expect: 1.1
        verdict: fail
        source: Closed form
      - given: {fire.curve: standard, fire.duration: 180 min, membrane.q_fi_Rd: 7 kN/m^2, mu_0: 0.5, mu_0_120: 1.1}
        expect: 1.1
        verdict: fail
        source: Closed form

  theta_cr:
    ref: 3.2.4
    title: Critical temperature of the perimeter beam
    weight: main
    unit: degC
    rounding: member.theta_fail
    cases:
      - when: mu_0 > 1
        refuse: >-
          The perimeter beam already fails at 20 °C, so it has no critical temperature. If beams of this zone lie at the
          edge of the floor, count them in membrane.edge_beams_1 and membrane.edge_beams_2, which lowers the moment.
          Otherwise choose a larger section.
      - when: given(critical_from) and critical_from == "resistance" and n_c > 0
        then: theta_resisted
      - otherwise: critical.temperature(mu_0)
        note: The slab holds the top flange. No credit is taken for a cooler slab or studs.
    examples:
      - {given: {mu_0: 1.1}, refused: membrane.edge_beams_1, source: The load exceeds the cold resistance}
      - {given: {mu_0: 0.5}, expect: 584.7 degC, source: Closed form}
      - given: {critical_from: resistance, name: IPE 400, f_y: 355 MPa, n_c: 0.51, concrete.f_ck: 25 MPa, b_eff: 2250 mm,
                deck.h_1: 72 mm, deck.h_2: 58 mm, L: 9 m, M_fi_Sd: 444.3 kN*m}
        expect: 600 degC
        source: Closed form
