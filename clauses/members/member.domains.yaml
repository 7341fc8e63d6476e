# A steel member at a uniform temperature, judged by temperature and by time, and the protection it needs.
# The groups tie, beam, column, beam_column and stainless read these same rules over their own utilisation.
document: EN 1993-1-2:2005
group: member
chapter: verification
weight: supporting
uses: {theta_a_max: heating.theta_a_max, t_fi_requ: fire.duration}
clauses:
  theta_fail:
    ref: 4.2.1
    title: Steel temperature at which the member fails
    weight: main
    note: The steel temperature at which the resistance falls to the load.
    unit: degC
    rounding: {safe: down, steps: [5, 10, 25, 50, 100]}
    above: 20 degC
    at_most: 1200 degC
    stated_by:
      - {all_of: [member.kind], when: 'member.kind == "composite_beam"', then: composite_beam.theta_fail}
      - {all_of: [critical.default_for], then: critical.theta_default, ref: 4.2.4}
      - {all_of: [forces.situation], when: forces.all_but_zero == "yes", then: member.theta_light}
    solve:
      vary: heating.theta_a_max
      from: 20 degC
      to: 1199 degC
      until: utilisation >= 1
      if_at_start: The member already fails at 20 °C, so it has no failure temperature. Choose a larger section.
      if_never: The load is too small to fail the member below 1200 °C, where the material data end. Check the loads.
    requires:
      - holds: >-
          not given(member.kind) or member.kind in ("tie", "beam", "column")
          or member.kind == "composite_beam" and given(theta_fail) and not given(critical.default_for)
        text: This kind of member has no single temperature. Ask for member.utilisation, member.t_fi or member.R_class.
    examples:
      - given: {kind: column, section.name: HEA 200, steel.grade: S235, L: 3 m, column.storey: intermediate,
                loads.N_fi_Ed: 363 kN}
        expect: 640.6 degC
        source: Independent calculation
      - {given: {kind: composite_beam, composite_beam.theta_fail: 600 degC}, expect: 600 degC, source: As stated}
      - {given: {kind: slab}, refused: no single temperature, source: A slab is hottest at its soffit}

  theta_light:
    ref: 4.2.1
    title: Steel temperature that a member with almost no load is shown to bear
    weight: main
    symbol: θ_{light}
    internal: true
    note: The search ends at 1100 °C, where carbon steel has 2 % of its strength left. The member may bear more.
    unit: degC
    rounding: member.theta_fail
    solve:
      vary: heating.theta_a_max
      from: 20 degC
      to: 1100 degC
      until: max(utilisation, (theta_a_max - 20 degC) / 1079.999 K) >= 1
      if_at_start: The member already fails at 20 °C, so it has no failure temperature. Choose a larger section.
    examples:
      - given: {section.name: IPE 300, steel.grade: S235, forces.situation: fire, forces.N: 0.1 kN}
        expect: 1100 degC
        source: The end of the search
      - given: {section.name: IPE 300, steel.grade: S235, forces.situation: fire, forces.N: 50.58 kN}
        expect: 1000 degC
        source: Closed form, 0.04 × 5381 mm² × 235 MPa

  utilisation_temperature:
    ref: 4.2.4
    title: Utilisation of the member in the temperature domain
    weight: main
    symbol: U_{θ}
    note: A ratio of temperatures in °C, which is no measure of spare load.
    read_in: {theta_a_max: degC, theta_fail: degC}
    formula: theta_a_max / theta_fail
    check: utilisation_temperature <= 1
    requires:
      - holds: not given(member.kind) or member.kind != "composite_beam"
        text: The plates of a composite beam are heated apart. Ask for member.utilisation.
    examples:
      - {given: {theta_a_max: 660 degC, theta_fail: 600 degC}, expect: 1.1, verdict: fail, source: Closed form}

  t_fi_steel:
    ref: 4.2.5
    title: Time at which the steel reaches its failure temperature
    weight: main
    symbol: t_{fi}
    internal: true
    unit: min
    rounding: {safe: down, steps: [5, 10, 15, 30], series: [15, 20, 30, 45, 60, 90, 120, 180, 240]}
    at_least: 0 min
    formula: first_time(heating.theta_a >= theta_fail, fire.t_search)
    if_infinite: not reached
    warn:
      - when: >-
          fire.kind == "natural" and t_fi_steel > fire.t_search
          and at(heating.theta_a, fire.t_search) >= peak(heating.theta_a, fire.t_search)
        text: The steel still heats when the search ends, so it may fail later. Follow the natural fire for longer.
      - when: given(t_fi_requ) and t_fi_steel < t_fi_requ
        text: The member fails before fire.duration has passed.
    examples:
      - given: {theta_fail: 636.3 degC, fire.curve: standard, heating.section_factor: 40 1/m, heating.k_sh: 1,
                fire.duration: R60}
        expect: 30 min
        warned: fails before
        source: MACS+ Table 3-2

  R_class:
    ref: 2.1.2
    title: Fire resistance class that the member reaches
    weight: main
    symbol: R
    choices: [R0, R15, R20, R30, R45, R60, R90, R120, R180, R240, R360]
    words:
      R0: no class
      R15: R 15
      R20: R 20
      R30: R 30
      R45: R 45
      R60: R 60
      R90: R 90
      R120: R 120
      R180: R 180
      R240: R 240
      R360: R 360
    formula: fire.R_class(t_fi)
    subject_to: [fire.standard_only]
    examples:
      - {given: {t_fi: 88 min, fire.curve: standard}, expect: R60, source: "Infosteel nomogram, 9.4.3"}

  utilisation_time:
    document: EN 1991-1-2:2002
    ref: "2.5"
    title: Utilisation of the member in the time domain
    weight: main
    symbol: U_{t}
    at_least: 0
    formula: t_fi_requ / t_fi
    check: utilisation_time <= 1
    requires:
      - holds: t_fi_requ <= fire.t_search or t_fi <= fire.t_search
        text: The fire is not followed for as long as fire.duration. Shorten the duration, or extend the curve.
    warn:
      - when: fire.kind == "natural" and t_fi_requ <= t_fi <= fire.t_search
        text: >-
          The member outlasts fire.duration, but fails later in this natural fire. Lengthen fire.duration to cover the
          whole fire, with its cooling phase.
    examples:
      - {given: {fire.curve: standard, fire.duration: 90 min, t_fi: 88 min}, expect: 1.023, verdict: fail, source: Closed form}

  d_p_search:
    ref: 4.2.5.2
    title: Thinnest protection that keeps the steel below its failure temperature
    weight: main
    symbol: d_{p,req}
    internal: true
    note: The search runs from thin to thick, and does not assume that thicker is cooler.
    unit: mm
    rounding: member.d_p_steel
    solve:
      vary: protection.d_p
      from: protection.d_p_min
      to: protection.d_p_max
      spacing: geometric
      steps: 40
      until: theta_a_max <= theta_fail
      if_never: No thickness of this protection keeps the steel cool enough. Choose a better material or a larger section.
    warn:
      - when: d_p_search <= protection.d_p_min
        text: The thinnest layer searched already works. Check whether the member needs protection at all.

  t_fi_bare:
    ref: 4.2.5.1
    title: Time at which the member would fail without protection
    symbol: t_{fi,bare}
    internal: true
    unit: min
    rounding: member.t_fi_steel
    formula: first_time(heating.theta_a >= theta_fail, protection.t_bare)
    with: {protection.kind: none, heating.dt: "min(heating.dt, 5 s)"}
    if_infinite: not reached

  d_p_steel:
    ref: 4.2.5
    title: Thinnest protection that the steel member needs
    weight: main
    symbol: d_{p,req}
    internal: true
    unit: mm
    rounding:
      safe: up
      steps: [0.05, 0.1, 0.25, 0.5, 1, 2, 2.5, 5, 10]
      series: [6, 8, 12.5, 15, 18, 20]
      only_if:
        - holds: d_p_steel <= protection.d_p_max
          text: It is more than protection.d_p_max, the greatest thickness allowed.
        - holds: not given(protection.table) or d_p_steel <= protection.loading_thickest.d_p(fire.duration)
          text: It is more than the greatest thickness in the loading table.
    cases:
      - when: >-
          protection.bare_test == "possible" and t_fi_bare > protection.t_bare
          and (fire.kind == "nominal" or protection.bare_cooling > 0 K)
        then: 0 mm
      - when: given(protection.table)
        then: protection.d_p_table(theta_fail)
        note: The next section factor up and the next temperature down, for the exact period.
        ref: 3.4.3
      - otherwise: d_p_search
        ref: 4.2.5.2
    requires:
      - holds: not given(protection.kind) or protection.kind != "none"
        text: The member is bare. Give the protection.kind whose thickness is sought.
      - holds: not given(theta_a_max)
        text: The steel temperature is given, so no thickness can change it. Remove heating.theta_a_max.
      # Makes the answer rest on the bare member's checks, with their actions and modes.
      - holds: d_p_steel > 0 mm or t_fi_bare > protection.t_bare
        text: The bare member does not last. Remove the given thickness.
    warn:
      - when: d_p_steel == 0 mm
        text: No protection needed. The bare member holds for the whole fire.
    examples:
      - given: {theta_fail: 700 degC, fire.duration: R15, section.name: HE 300 B, steel.grade: S235, fire.curve: standard, protection.kind: contour}
        expect: 0 mm
        warned: no protection needed
        source: Independent calculation; the bare steel stays below 500 °C
      - given: {theta_fail: 560 degC, fire.duration: R60, section.name: HE 300 B, steel.grade: S235, fire.curve: standard, protection.kind: contour,
                protection.table: "R60\nA/V,500 °C [mm],550 °C [mm]\n100,1.0,0.8\n200,,1.5"}
        expect: 1.5 mm
        source: Read from this made-up table, for 116 1/m
