# The time in the standard fire that does as much harm as the burn-out of a compartment.
document: EN 1991-1-2:2002
group: equivalent
chapter: fire
weight: supporting
uses: {b: compartment.b, A_f: compartment.A_f, A_t: compartment.A_t, H: compartment.H}
clauses:
  applicable:
    ref: Annex F
    title: Field of application of the equivalent time
    note: The method assumes a mainly cellulosic fire load.
    scope:
      - holds: not given(member) or member in ("protected_steel", "bare_steel", "reinforced_concrete")
        text: The equivalent time does not cover composite or timber members.
    examples:
      - {given: {member: composite}, verdict: outside_scope, source: The limits of Annex F}

  member:
    title: Kind of member
    symbol: member
    input: The equivalent time depends on what the member is made of.
    choices:
      protected_steel: Steel with fire protection
      bare_steel: {means: Steel without protection, also: [unprotected_steel]}
      reinforced_concrete: Reinforced concrete
      composite: Steel and concrete acting together; not covered
      timber: Not covered
    words: {bare_steel: unprotected steel, composite: steel and concrete composite}
    requires:
      - holds: member != "bare_steel" or not given(protection.d_p)
        text: The case gives a protection thickness. Set equivalent.member to protected_steel, or remove the protection.

  ventilation:
    title: Formula for the ventilation factor
    symbol: ventilation
    input: The general formula, or the alternative for small rooms.
    choices:
      general: Any compartment
      small_room: Under 100 m², with no roof openings
    words: {general: general formula, small_room: formula for a small room}
    default: general

  O:
    ref: Annex F
    title: Opening factor
    weight: main
    unit: m^0.5
    above: 0 m^0.5
    formula: compartment.opening_factor(compartment.A_v, compartment.h_eq, A_t)
    scope:
      - holds: 0.02 m^0.5 <= O <= 0.2 m^0.5
        text: The opening factor is that of Annex A, from 0.02 to 0.20 m^½.
    subject_to: [applicable]
    examples:
      - given: {compartment.A_v: 80 m^2, compartment.h_eq: 1 m, A_t: 320 m^2}
        expect: 0.25 m^0.5
        verdict: outside_scope
        source: Closed form

  k_b:
    ref: Annex F
    title: Conversion factor for the linings
    source: Secondary sources, two of them for 0.04 and 0.055; the default is from Spain's CTE DB SI
    status: R
    national: true
    unit: m^2*min/MJ
    above: 0 m^2*min/MJ
    cases:
      - when: >-
          not (given(b) or given(compartment.linings) or given(compartment.layered_linings)
          or given(compartment.rho_lining) or given(compartment.c_lining) or given(compartment.lambda_lining))
        then: 0.07 m^2*min/MJ
        note: With no lining given, the largest value is taken.
      - when: b > 2500 J/(m^2 s^0.5 K)
        then: 0.04 m^2*min/MJ
      - when: b >= 720 J/(m^2 s^0.5 K)
        then: 0.055 m^2*min/MJ
      - otherwise: 0.07 m^2*min/MJ
    subject_to: [applicable]
    examples:
      - {given: {}, expect: 0.07 m^2*min/MJ, source: The largest value of Annex F}
      - {given: {b: 2600 J/(m^2 s^0.5 K)}, expect: 0.04 m^2*min/MJ, source: Secondary sources}
      - {given: {b: 720 J/(m^2 s^0.5 K)}, expect: 0.055 m^2*min/MJ, source: Secondary sources}
      - {given: {b: 700 J/(m^2 s^0.5 K)}, expect: 0.07 m^2*min/MJ, source: Secondary sources}

  k_c:
    ref: Annex F
    title: Correction factor for the material
    above: 0
    cases:
      - when: member == "bare_steel"
        then: 13.7 * O
        read_in: {O: m^0.5}
      - when: member in ("protected_steel", "reinforced_concrete")
        then: 1
      - refuse: Annex F does not cover composite or timber members. Check the member in a natural fire instead.
    subject_to: [applicable]
    examples:
      - {given: {member: bare_steel, O: 0.1 m^0.5}, expect: 1.37, source: Closed form}
      - {given: {member: protected_steel}, expect: 1, source: Secondary sources}
      - {given: {member: timber}, refused: does not cover, source: The limits of Annex F}

  alpha_v:
    ref: Annex F
    title: Vertical openings relative to the floor
    above: 0
    formula: compartment.A_v / A_f
    scope:
      - holds: 0.025 <= alpha_v <= 0.25
        text: The ventilation factor covers vertical openings of 2.5 to 25 % of the floor area.
    subject_to: [applicable]
    examples:
      - {given: {compartment.A_v: 27 m^2, A_f: 135 m^2}, expect: 0.2, source: "DIFISEK, compartment fire"}
      - {given: {compartment.A_v: 40 m^2, A_f: 135 m^2}, verdict: outside_scope, source: The limits of Annex F}

  alpha_h:
    ref: Annex F
    title: Roof openings relative to the floor
    at_least: 0
    formula: compartment.A_h / A_f
    subject_to: [applicable]

  b_v:
    ref: Annex F
    title: Weight of the roof openings
    above: 0
    formula: max(12.5 * (1 + 10 * alpha_v - alpha_v^2), 10)
    subject_to: [applicable]
    examples:
      - {given: {alpha_v: 0.2}, expect: 37, source: Closed form}

  w_f:
    ref: Annex F
    title: Ventilation factor
    weight: main
    above: 0
    cases:
      - when: ventilation == "general"
        then: max((6 m / H)^0.3 * (0.62 + 90 * (0.4 - alpha_v)^4 / (1 + b_v * alpha_h)), 0.5)
      - otherwise: O^(-1/2) * A_f / A_t
        read_in: {O: m^0.5, A_f: m^2, A_t: m^2}
    scope:
      - holds: ventilation == "general" or (A_f < 100 m^2 and compartment.A_h <= 0 m^2)
        text: The formula for small rooms covers floors under 100 m² with no roof openings. Use the general one.
    subject_to: [applicable]
    examples:
      - given: {H: 4 m, A_f: 135 m^2, compartment.A_v: 27 m^2}
        expect: 0.8628
        source: Closed form, 1.5^0.3 × 0.764
      - given: {H: 6 m, A_f: 100 m^2, compartment.A_v: 10 m^2, compartment.A_h: 4 m^2}
        expect: 0.9854
        source: Closed form, 0.62 + 0.729 / 1.995
      - {given: {H: 24 m, alpha_v: 0.25, alpha_h: 0}, expect: 0.5, source: "Closed form, 0.44 is below the floor"}
      - given: {ventilation: small_room, O: 0.04 m^0.5, A_f: 25 m^2, A_t: 100 m^2}
        expect: 1.25
        source: Closed form
      - given: {ventilation: small_room, O: 0.04 m^0.5, A_f: 100 m^2, A_t: 320 m^2}
        verdict: outside_scope
        source: The limits of Annex F

  t_e_d:
    ref: Annex F
    title: Equivalent time of standard fire exposure
    weight: main
    unit: min
    rounding: {safe: up, steps: [5, 10, 15, 30], series: [15, 20, 30, 45, 60, 90, 120, 180, 240]}
    above: 0 min
    formula: fire_load.q_f_d * k_b * w_f * k_c
    subject_to: [applicable]
    examples:
      - given: {fire_load.q_f_d: 483 MJ/m^2, b: 1263 J/(m^2 s^0.5 K), H: 4 m, A_f: 135 m^2, compartment.A_v: 27 m^2,
                member: protected_steel}
        expect: 22.92 min
        source: Closed form, 483 × 0.055 × 0.8628

  t_fi_d:
    title: Standard fire resistance of the member
    chapter: verification
    input: From a test, or from a calculation in the standard fire, such as 45 min or R60.
    unit: min
    above: 0 min
    at_most: 1440 min

  utilisation:
    ref: Annex F
    title: Equivalent time over the fire resistance
    chapter: verification
    weight: main
    formula: t_e_d / t_fi_d
    check: utilisation < 1
    subject_to: [applicable]
    object: fire
    examples:
      - {given: {t_e_d: 24 min, t_fi_d: 30 min}, expect: 0.8, verdict: pass, source: Closed form}
      - {given: {t_e_d: 36 min, t_fi_d: 30 min}, expect: 1.2, verdict: fail, source: Closed form}
