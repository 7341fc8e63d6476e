# Side A of a zone with all four perimeter beams: the rules of the group perimeter, over this side's beam.
# The groups side_b, side_c and side_d read these same rules.
document: MACS+ design guide
group: side_a
chapter: verification
weight: supporting
clauses:
  name:
    title: Section on side A
    symbol: beam A
    chapter: member
    input: A rolled I-section with a solid web. Sides A and C lie along the unprotected beams, and B and D across them.
    choices_from: section.catalogue

  position:
    title: Position of side A
    symbol: position A
    chapter: member
    input: An edge beam carries the façade, and has slab on one side only.
    choices: {edge: At the edge of the floor, internal: Between two zones}
    words: {edge: at the edge of the floor, internal: between two zones}

  n_c:
    title: Degree of shear connection on side A
    symbol: n_{c,A}
    chapter: member
    input: At 20 °C. Zero is a non-composite beam, which is on the safe side.
    at_least: 0
    at_most: 1
    default: 0
    default_note: The beam is taken as non-composite, which is on the safe side.

  g_facade:
    title: Façade load on side A
    symbol: g_{fac,A}
    chapter: actions
    input: The line load on an edge beam in fire; 0 kN/m if there is none.
    unit: kN/m
    at_least: 0 kN/m
    at_most: 200 kN/m
    action: load
    object: perimeter beam

  d_p:
    title: Thickness of the protection on side A
    symbol: d_{p,A}
    chapter: temperature
    input: Give it for all four sides, or one thickness for them all. They share the product.
    unit: mm
    above: 0 mm
    at_most: 500 mm
    also_given_as: [protection.d_p]

  side:
    ref: Figure 3-2
    title: Kind of beam on side A
    symbol: side A
    chapter: member
    internal: true
    choices: [secondary, primary]
    formula: secondary

  g_line:
    ref: 5.1.1, step 11
    title: Line load on side A
    symbol: g_{A}
    chapter: actions
    internal: true
    unit: kN/m
    cases:
      - when: position == "edge" or given(g_facade)
        then: g_facade
      - otherwise: 0 kN/m
    examples:
      - {given: {position: edge}, refused: side_a.g_facade, source: No load is silently zero}
      - {given: {position: edge, g_facade: 2 kN/m}, expect: 2 kN/m, source: MACS+ zone B}

  mu_0:
    ref: 3.2.4
    title: Degree of utilisation on side A
    symbol: μ_{0,A}
    weight: main
    formula: perimeter.mu_0
    with: {perimeter.side: side, perimeter.name: name, perimeter.position: position, perimeter.n_c: n_c,
           perimeter.g_facade: g_line}
    subject_to: [perimeter.sides_agree]
    examples:
      - given: {name: IPE 400, position: internal, steel.grade: S355, membrane.L_1: 9 m, membrane.M_fi_Sd_b1: 232 kN*m}
        expect: 0.5
        source: Closed form, on 464 kNm

  utilisation_classes:
    ref: 3.2.4
    title: Highest utilisation on side A before the beam heats
    symbol: U_{b,A}
    internal: true
    formula: perimeter.utilisation_classes
    with: {perimeter.side: side, perimeter.name: name, perimeter.position: position, perimeter.n_c: n_c,
           perimeter.g_facade: g_line}
    subject_to: [perimeter.sides_agree]
    requires:
      - holds: not given(mu_0)
        text: A side's degree of utilisation follows from its section and load, and cannot be given. Remove it.
    check: utilisation_classes <= 1
    object: perimeter beam
    examples:
      - given: {name: IPE 400, position: internal, steel.grade: S355, membrane.L_1: 9 m, membrane.M_fi_Sd_b1: 580 kN*m}
        expect: 1.25
        verdict: fail
        source: Closed form, on 464 kNm

  theta_cr:
    ref: 3.2.4
    title: Critical temperature on side A
    symbol: θ_{cr,A}
    weight: main
    unit: degC
    rounding: member.theta_fail
    formula: perimeter.theta_cr
    with: {perimeter.side: side, perimeter.name: name, perimeter.position: position, perimeter.n_c: n_c,
           perimeter.g_facade: g_line}
    subject_to: [perimeter.sides_agree]
    requires:
      - holds: not given(mu_0)
        text: A side's degree of utilisation follows from its section and load, and cannot be given. Remove it.
    warn:
      - when: position == "internal"
        text: A beam between two zones takes the lower of its two critical temperatures. Run the zone on its far side too.
        leaves_unchecked: Zone beyond an internal beam
    examples:
      - given: {name: IPE 400, position: internal, steel.grade: S355, membrane.L_1: 9 m, membrane.M_fi_Sd_b1: 232 kN*m}
        expect: 584.7 degC
        warned: far side
        source: Eq. 4.22 at a utilisation of 0.5
      - given: {name: IPE 400, position: internal, steel.grade: S355, membrane.L_1: 9 m, membrane.M_fi_Sd_b1: 232 kN*m, mu_0: 0.9}
        refused: cannot be given
        source: It would be passed over

  section_factor:
    ref: 3.2.4
    title: Section factor on side A
    symbol: (A_{p}/V)_{A}
    chapter: temperature
    unit: 1/m
    above: 0 1/m
    formula: perimeter.section_factor
    with: {perimeter.name: name}
    examples:
      - {given: {name: IPE 400, protection.kind: box, heating.sides: 3}, expect: 116 1/m, source: Published section tables}

  theta_a_max:
    ref: 3.2.4
    title: Highest steel temperature on side A
    symbol: θ_{a,A}
    chapter: temperature
    weight: main
    unit: degC
    formula: heating.theta_a_max
    with: {heating.section_factor: section_factor, protection.d_p: d_p, member.kind: beam, section.shape: rolled_I}
    subject_to: [perimeter.protected]

  d_p_required:
    ref: 3.2.4
    title: Thinnest protection that side A needs
    symbol: d_{p,req,A}
    weight: main
    unit: mm
    rounding: member.d_p_steel
    formula: member.d_p_required
    with: {heating.section_factor: section_factor, member.theta_fail: theta_cr, member.kind: beam, section.shape: rolled_I}
    subject_to: [perimeter.protected]
    requires:
      - holds: given(theta_cr) or utilisation_classes <= 1
        text: The beam fails before it heats, in this class or a lower one, so no protection helps. Choose a larger section.
    examples:
      - given: {section_factor: 150 1/m, theta_cr: 550 degC, fire.curve: standard, fire.duration: 60 min,
                protection.kind: box, protection.lambda_p: 0.2 W/(m K), protection.rho_p: 0 kg/m^3, protection.c_p: 0 J/(kg K)}
        expect: 22.3 mm
        within: 1 %
        source: Eq. 4.27, stepped apart

  utilisation_heated:
    ref: 3.2.4
    title: Utilisation of the protected beam on side A
    symbol: U_{θ,A}
    weight: main
    internal: true
    cases:
      - when: mu_0 > 1
        then: mu_0
        note: The beam fails before it heats, so no protection helps.
      - otherwise: theta_a_max / theta_cr
        read_in: {theta_a_max: degC, theta_cr: degC}
        note: A ratio of temperatures in °C, which is no measure of spare load.
    check: utilisation_heated <= 1
    object: perimeter beam
    examples:
      - {given: {mu_0: 1.1}, expect: 1.1, verdict: fail, source: The load exceeds the cold resistance}
      - {given: {mu_0: 0.5, theta_a_max: 660 degC, theta_cr: 600 degC}, expect: 1.1, verdict: fail, source: Closed form}
      - given: {mu_0: 0.5, section_factor: 150 1/m, theta_cr: 550 degC, d_p: 25 mm, fire.curve: standard, fire.duration: 60 min,
                protection.kind: box, protection.lambda_p: 0.2 W/(m K), protection.rho_p: 0 kg/m^3, protection.c_p: 0 J/(kg K)}
        expect: 0.946
        within: 0.5 %
        source: Eq. 4.27, stepped apart
