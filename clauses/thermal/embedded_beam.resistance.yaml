# The plastic moment of an embedded beam, from its temperature field.
document: Lavesson 1996
group: embedded_beam
chapter: resistance
weight: supporting
clauses:
  f_y:
    document: EN 1993-1-1:2005
    ref: 3.2.1
    title: Yield strength of the beam
    chapter: member
    unit: MPa
    above: 0 MPa
    cases:
      - when: profile == "hat"
        then: hat_beam.f_y
      - otherwise: steel.f_y
    scope:
      - holds: f_y <= 460 MPa
        text: The reduction factors are for grades up to S460.
        ref: EN 1993-1-2:2005, 1.1.2

  plastic_design:
    ref: "1.3"
    title: The beam can reach its plastic moment
    internal: true
    note: Concrete is taken to hold an embedded flange and web against buckling. The webs of a hat beam are not classified.
    scope:
      - holds: embedment in ("embedded", "semi_embedded") or section.class_bending <= 2
        limits: section.class_bending
        text: With its upper flange outside the concrete, the section must be of class 1 or 2 in fire.
        ref: EN 1993-1-2:2005, 4.2.3.3
      - holds: profile == "I" or hat_beam.b_i / hat_beam.t_1 <= hat_beam.c_t_limit
        limits: hat_beam.t_1
        text: The upper flange of a hat beam can buckle into the cavity, so it must be of class 1 or 2 in fire.
        ref: EN 1993-1-2:2005, 4.2.3.3
      - holds: embedment == "four_sided" or concrete.kind == "normal"
        limits: concrete.kind
        text: The method may be unsafe for concrete that stores less heat than normal-weight concrete.
        ref: 7.1.2
    warn:
      - when: embedment == "four_sided" and not given(beam.restraint)
        text: The plastic moment holds only if the beam cannot buckle laterally. If it can, use beam.utilisation.
    subject_to: [thermal.kind_stated]
    examples:
      - {given: {embedment: embedded, thermal.rho_lightweight: 1800 kg/m^3}, refused: concrete.kind, source: A contradiction}
      - {given: {embedment: slab_on_top, section.class_bending: 3}, verdict: outside_scope, source: "EN 1993-1-2, 4.2.3.3"}
      - {given: {embedment: embedded, concrete.kind: lightweight}, verdict: outside_scope, source: "Lavesson, 7.1.2"}
      - {given: {embedment: four_sided, section.class_bending: 1}, warned: laterally, source: "Lavesson, 1.3"}
      - given: {hat_beam.h: 200 mm, hat_beam.b_1: 350 mm, hat_beam.t_1: 8 mm, hat_beam.b_2: 550 mm, hat_beam.t_2: 25 mm,
                hat_beam.t_w: 5 mm, steel.grade: S235}
        verdict: outside_scope
        source: Closed form, c/t = 42.5 against 32.3

  M_pl_t:
    ref: 5.4 (5.3), (5.4)
    title: Plastic moment over time
    symbol: M_{pl}(t)
    weight: main
    note: Each cell of steel is at its own yield strength, and the neutral axis lies where the forces balance.
    unit: kN*m
    plot: true
    solver:
      plastic_moment:
        field: field
        material: steel
        strength: steel.k_y(max(theta, 20 degC)) * f_y / factors.gamma_M_fi
    subject_to: [plastic_design]

  M_0:
    ref: "5.4"
    title: Plastic moment at the start
    unit: kN*m
    above: 0 kN*m
    formula: at(M_pl_t, 0 min)
    examples:
      - given: {embedment: four_sided, section.name: HEA 300, steel.f_y: 265 MPa, fire.curve: standard, fire.duration: 1 min}
        expect: 345.8 kN*m
        source: Closed form for the three plates, W_pl = 1305 cm³
      - given: {hat_beam.h: 200 mm, hat_beam.b_1: 150 mm, hat_beam.t_1: 25 mm, hat_beam.b_2: 350 mm, hat_beam.t_2: 25 mm,
                hat_beam.t_w: 5 mm, steel.grade: S235, fire.curve: standard, fire.duration: 1 min}
        expect: 193.29 kN*m
        source: Closed form, with the neutral axis 20 mm above the underside and W_pl = 822.5 cm³

  M_fi_t_Rd:
    ref: "5.4"
    title: Bending resistance in fire
    weight: main
    note: The lowest up to the end of the fire.
    unit: kN*m
    at_least: 0 kN*m
    formula: lowest(M_pl_t, fire.duration)
    warn:
      - when: fire.kind == "natural" and at(M_pl_t, fire.duration) <= M_fi_t_Rd
        text: The beam is still losing strength when the fire is cut off. Lengthen fire.duration.

  capacity_ratio_t:
    ref: "7.2"
    title: Share of the cold plastic moment over time
    symbol: α(t)
    plot: true
    formula: M_pl_t / M_0
    examples:
      - given: {embedment: four_sided, section.name: HEB 100, steel.grade: S235, thermal.alpha_c: 1e6 W/(m^2 K),
                fire.curve: table, fire.points: [[0 min, 20 degC], [1 min, 600 degC], [5 min, 600 degC]], fire.duration: 5 min}
        at: 5 min
        expect: 0.47
        source: Closed form, k_y at a uniform 600 °C

  capacity_ratio:
    ref: "7.2"
    title: Share of the cold plastic moment that is left
    symbol: α
    weight: main
    at_least: 0
    formula: M_fi_t_Rd / M_0
    examples:
      - given: {embedment: embedded, section.name: HEA 300, steel.grade: S275, fire.curve: standard, fire.duration: 60 min,
                thermal.epsilon: 0.6}
        expect: 0.30
        within: 0.05
        source: Lavesson's design table, which rests on other material curves

  capacity_ratio_finer:
    ref: "1.3"
    title: The same share, with cells and steps halved
    symbol: α_{finer}
    formula: capacity_ratio
    with: {thermal.fineness: 2 * thermal.fineness}

  mesh_change:
    ref: "1.3"
    title: Change of the share on the finer mesh
    symbol: Δα_{mesh}
    weight: main
    formula: capacity_ratio_finer - capacity_ratio
    examples:
      - given: {embedment: four_sided, section.name: HEB 100, steel.grade: S235, thermal.alpha_c: 1e6 W/(m^2 K),
                fire.curve: table, fire.points: [[0 min, 20 degC], [1 min, 600 degC], [5 min, 600 degC]], fire.duration: 5 min}
        expect: 0
        within: 0.005
        source: A uniform temperature is the same on any mesh

  # Another name for beam.M_fi_Ed, which the checks use.
  M_fi_Ed:
    symbol: M_{y,fi,Ed}
    chapter: actions
    ref: "5.4"
    title: Sagging moment in fire
    unit: kN*m
    at_least: 0 kN*m
    formula: beam.M_fi_Ed
    subject_to: [limits]
    action: force
    examples:
      - {given: {beam.M_fi_Ed: 50 kN*m, beam.support: fixed}, verdict: outside_scope, source: "Lavesson, 1.3"}

  one_moment:
    ref: "5.4"
    title: The two names of the moment agree
    internal: true
    scope:
      - holds: not (given(M_fi_Ed) and given(beam.M_fi_Ed)) or M_fi_Ed <= beam.M_fi_Ed
        text: The moment is given twice, and the checks use the smaller, beam.M_fi_Ed. Remove one.
        limits: embedded_beam.M_fi_Ed
    subject_to: [M_fi_Ed]

  limits:
    ref: "1.3"
    title: Beams that the checks cover
    internal: true
    requires:
      - holds: not given(member.kind) or embedment != "four_sided" or given(beam.restraint)
        text: No concrete holds the compression flange. Give beam.restraint.
    scope:
      - holds: beam.support == "simple"
        text: At a fixed end the hot flange is in compression and may buckle, which the method leaves out.
      - holds: >-
          not (given(embedment) and embedment in ("slab_on_top", "four_sided"))
          or beam.compression_flange != "free"
        text: The beam can buckle laterally before it reaches its plastic moment. Set member.kind to beam.
        limits: beam.restraint
      - holds: not given(beam.slab) or beam.slab == "concrete" or embedment == "four_sided"
        text: The floor must be of concrete, which cools the beam and holds it. Set member.kind to beam.
        limits: beam.slab
    subject_to: [beam.sagging_only]
    examples:
      - {given: {member.kind: embedded_beam, embedment: four_sided}, refused: beam.restraint, source: "Lavesson, 1.3"}
      - {given: {embedment: four_sided, beam.restraint: unrestrained, beam.M_fi_Ed: 1 kN*m}, verdict: outside_scope,
         source: "Lavesson, 1.3"}
      - {given: {embedment: slab_on_top, beam.slab: timber}, verdict: outside_scope, source: "Lavesson, 3.1"}
      - {given: {embedment: embedded, loads.N_fi_Ed: 10 kN}, verdict: outside_scope, source: "Lavesson, 1.3"}

  utilisation:
    document: EN 1993-1-2:2005
    ref: 4.2.1 (4.1)
    title: Utilisation of the embedded beam in bending
    symbol: U_{M}
    chapter: verification
    weight: main
    at_least: 0
    formula: beam.M_fi_Ed / M_fi_t_Rd
    check: utilisation <= 1
    modes_of: all_modes
    subject_to: [shear_state, limits, one_moment]
    examples:
      - {given: {M_fi_Ed: 60 kN*m, M_fi_t_Rd: 50 kN*m}, expect: 1.2, verdict: fail, source: Closed form}
      - given: {M_fi_Ed: 60 kN*m, beam.M_fi_Ed: 10 kN*m, M_fi_t_Rd: 50 kN*m}
        verdict: outside_scope
        source: The larger moment is not dropped
      - given: {M_fi_Ed: 40 kN*m, M_fi_t_Rd: 50 kN*m, beam.support: fixed}
        verdict: outside_scope
        source: The limits hold under either name of the moment
      - given: {beam.L: 1 m, loads.q_fi_Ed: 240 kN/m, M_fi_t_Rd: 50 kN*m, V_fi_t_Rd: 100 kN}
        expect: 0.6
        verdict: fail
        source: Closed form, 120 kN of shear

  t_fi:
    ref: "5.4"
    title: Time at which the embedded beam fails
    chapter: verification
    weight: main
    note: In bending or in shear. Searched up to 6 h, or to the end of a user's curve, whatever the required duration is.
    unit: min
    rounding: member.t_fi_steel
    at_least: 0 min
    formula: first_time(reserve_t <= 0, fire.t_search)
    with: {thermal.t_end: fire.t_search}
    if_infinite: not reached
    modes_of: all_modes
    subject_to: [limits, one_moment]
    requires:
      - holds: t_fi > 0 min
        text: The beam fails at 20 °C. Choose a larger section.
    examples:
      - given: {embedment: four_sided, section.name: HEB 100, steel.grade: S235, thermal.alpha_c: 1e6 W/(m^2 K),
                fire.curve: table, fire.points: [[0 min, 20 degC], [60 min, 620 degC]], fire.duration: 60 min,
                M_fi_Ed: 14.59 kN*m}
        expect: 53 min
        within: 0.5 %
        source: Closed form; the load is 0.625 of 99.36 cm³ × 235 MPa, and the steel follows the gas to 550 °C
      - given: {embedment: four_sided, section.name: HEB 100, steel.grade: S235, thermal.alpha_c: 1e6 W/(m^2 K),
                fire.curve: table, fire.points: [[0 min, 20 degC], [60 min, 620 degC]], fire.duration: 60 min,
                beam.L: 0.5 m, loads.q_fi_Ed: 162.8 kN/m}
        expect: 53 min
        within: 0.5 %
        source: Closed form; the shear is 0.625 of 480 mm² × 235 MPa / √3
      - given: {embedment: four_sided, section.name: HEB 100, steel.grade: S235, thermal.alpha_c: 1e6 W/(m^2 K),
                fire.curve: table, fire.points: [[0 min, 20 degC], [60 min, 620 degC]], fire.duration: 60 min,
                M_fi_Ed: 10.95 kN*m, beam.V_fi_Ed: 30.53 kN}
        expect: 53 min
        within: 0.5 %
        source: Closed form; at 550 °C the shear is 0.75 of its resistance, which leaves 0.75 of the moment

  R_class:
    document: EN 1993-1-2:2005
    ref: 2.1.2
    title: Fire resistance class that the embedded beam reaches
    symbol: R
    chapter: verification
    weight: main
    choices: [R0, R15, R20, R30, R45, R60, R90, R120, R180, R240, R360]
    formula: fire.R_class(t_fi)
    subject_to: [fire.standard_only]
    examples:
      - {given: {t_fi: 66 min, fire.curve: standard}, expect: R60, source: The classes of EN 13501-2}
