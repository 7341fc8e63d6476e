# How long a member of any kind lasts, and how much protection it needs.
document: EN 1991-1-2:2002
group: member
chapter: verification
weight: supporting
clauses:
  t_longest:
    ref: "2.5"
    title: Longest standard fire that the method for this kind covers
    symbol: t_{max}
    internal: true
    note: Where the tables of the method end, or the member becomes too small for them.
    unit: min
    cases:
      - {when: kind == "slab", then: 120 min}
      - {when: kind == "floor_zone", then: 180 min}
      - when: kind == "filled_column" or kind == "encased_beam" and given(encased_beam.method) and encased_beam.method != "annex_F"
        then: 180 min
      - {when: kind == "cased_column", then: cased_column.t_longest}
      - {when: kind == "encased_beam", then: encased_beam.t_longest}
      - {when: kind == "encased_column", then: encased_column.t_longest}
      - {otherwise: 240 min}
    examples:
      - {given: {kind: slab}, expect: 120 min, source: "EN 1994-1-2, Table D.2"}
      - {given: {kind: filled_column}, expect: 180 min, source: "EN 1994-1-2, Table 4.7"}
      - {given: {kind: cased_column, cased_column.concrete_role: insulation}, expect: 180 min, source: "EN 1994-1-2, Table 4.5"}
      - {given: {kind: floor_zone}, expect: 180 min, source: MACS+ Table 3-1}
      - given: {kind: encased_beam, section.name: IPE 500, encased_beam.b_c: 200 mm, encased_beam.h_c: 100 mm}
        expect: 90 min
        source: EN 1994-1-2, Table 4.8
      - {given: {kind: composite_beam}, expect: 240 min, source: "EN 1994-1-2, Table D.5"}

  t_fi_classes:
    ref: "2.5"
    title: Longest class that the member is verified for
    weight: main
    symbol: t_{fi}
    internal: true
    note: >-
      The methods for composite members hold for whole classes, so the member may last somewhat longer than this.
    unit: min
    solve:
      vary: fire.duration
      among:
        - t_longest
        - min(120 min, t_longest)
        - min(90 min, t_longest)
        - min(60 min, t_longest)
        - 30 min
      until: utilisation <= 1
      if_never: The member does not last 30 min, the shortest time that its method covers. Ask for member.utilisation.
    subject_to: [temperatures_follow, fire.standard_only]
    warn:
      - when: given(fire.duration) and t_fi_classes < fire.duration
        text: The member is not verified for as long as fire.duration.

  temperatures_follow:
    ref: "2.5"
    title: Searches that work out the temperatures
    internal: true
    requires:
      - holds: >-
          not (given(heating.theta_a_max) or given(composite_beam.theta_1) or given(composite_beam.theta_w)
          or given(composite_beam.theta_2))
        text: A steel temperature is given, so it would stay fixed through the search. Remove it.
      - holds: >-
          not (given(slab.theta_lower) or given(slab.theta_web) or given(slab.theta_upper) or given(slab.theta_s)
          or given(membrane.theta_1) or given(membrane.theta_2) or given(membrane.theta_s)
          or given(membrane.theta_flange) or given(membrane.theta_web) or given(membrane.theta_stud)
          or given(membrane.theta_tee) or given(membrane.theta_1_t) or given(membrane.theta_2_t)
          or given(membrane.theta_s_t) or given(membrane.theta_flange_t) or given(membrane.theta_web_t)
          or given(composite_beam.theta_v) or given(composite_beam.theta_c) or given(encased_column.theta_f)
          or given(encased_column.theta_c))
        text: A temperature within the member is given, so it would stay fixed through the search. Remove it.
      - holds: not (given(slab.R) or given(encased_beam.R) or given(encased_column.R))
        text: The class R of the member is given, so it would stay fixed through the search. Remove it.
      - holds: >-
          not (given(slab.M_fi_t_Rd) or given(membrane.q_fi_Rd) or given(membrane.M_fi_Rd)
          or given(composite_beam.M_fi_Rd) or given(encased_beam.M_fi_Rd) or given(encased_column.N_fi_Rd_z))
        text: A resistance in fire is given, so it would stay fixed through the search. Remove it.
    examples:
      - {given: {slab.theta_s: 300 degC}, refused: stay fixed, source: It holds for one time}
      - {given: {membrane.theta_s: 200 degC}, refused: stay fixed, source: It holds for one time}
      - {given: {encased_column.R: R30}, refused: stay fixed, source: It holds for one time}
      - {given: {slab.M_fi_t_Rd: 20 kN*m/m}, refused: stay fixed, source: It holds for one time}
      - {given: {composite_beam.theta_1: 550 degC}, refused: stay fixed, source: It holds for one time and one thickness}

  t_fi_composite:
    ref: "2.5"
    title: Longest class that the composite beam is verified for
    weight: main
    symbol: t_{fi}
    internal: true
    note: Only whole classes are tried, so the beam may last somewhat longer than this.
    unit: min
    solve:
      vary: fire.duration
      among: [t_longest, 180 min, 120 min, 90 min, 60 min, 45 min, 30 min, 20 min, 15 min]
      until: utilisation <= 1
      if_never: The beam does not last 15 min, the lowest class. Ask for member.utilisation.
    subject_to: [temperatures_follow, fire.standard_only]
    warn:
      - when: given(fire.duration) and t_fi_composite < fire.duration
        text: The member is not verified for as long as fire.duration.

  t_fi:
    ref: "2.5"
    title: Time that the member lasts
    unit: min
    rounding: member.t_fi_steel
    at_least: 0 min
    if_infinite: not reached
    cases:
      - when: kind in ("tie", "beam", "column")
        then: t_fi_steel
      - when: kind == "embedded_beam"
        then: embedded_beam.t_fi
      - when: kind == "composite_beam" and composite_beam.heated_by == "table"
        refuse: >-
          A loading table gives no heating curve, so it yields no time or class. Give fire.duration, and ask for
          member.d_p_required or member.utilisation.
      - when: kind == "composite_beam"
        then: t_fi_composite
      - otherwise: t_fi_classes
    examples:
      - {given: {kind: composite_beam, composite_beam.heated_by: table}, refused: no heating curve, source: It holds end points only}
      - given: {kind: tie, theta_fail: 636.3 degC, fire.curve: standard, heating.section_factor: 40 1/m, heating.k_sh: 1}
        expect: 30 min
        source: MACS+ Table 3-2
      - {given: {kind: embedded_beam, embedded_beam.t_fi: 66 min}, expect: 66 min, source: The kind picks its search}
      - given: {kind: composite_beam, section.name: HE 160 B, steel.grade: S355, concrete.f_ck: 25 MPa, L: 5.6 m,
                composite_beam.h_c: 160 mm, composite_beam.b_eff: 1400 mm, composite_beam.F_v: 1975 kN,
                fire.curve: standard, loads.q_fi_Ed: 32.5 kN/m, protection.d_p: 15 mm,
                protection.kind: contour, protection.lambda_p: 0.12 W/(m K),
                protection.rho_p: 0 kg/m^3, protection.c_p: 0 J/(kg K)}
        expect: 60 min
        source: DIFISEK, composite beam; at 90 min its web is above 730 °C, and carries under 70 of the 91 kN
      - given: {kind: encased_column, section.name: HE 300 B, steel.grade: S235, concrete.f_ck: 25 MPa, L: 4 m,
                column.storey: intermediate, encased_column.A_s: 1960 mm^2, encased_column.I_s_z: 1960 cm^4,
                encased_column.f_sk: 500 MPa, encased_column.u_1: 50 mm, encased_column.u_2: 50 mm,
                loads.N_fi_Ed: 2200 kN, fire.curve: standard, fire.duration: 90 min}
        expect: 60 min
        warned: not verified for as long
        source: DIFISEK, partially encased column, which carries 2287 kN at R60

  d_p_composite:
    document: EN 1994-1-2:2005
    ref: 4.3.4.2
    title: Thinnest protection with which the composite beam holds
    weight: main
    symbol: d_{p,req}
    internal: true
    note: The search runs from thin to thick, and does not assume that thicker is cooler.
    unit: mm
    rounding: member.d_p_steel
    solve:
      vary: protection.d_p
      from: d_p_plate_min
      to: protection.d_p_max
      spacing: geometric
      until: utilisation <= 1
      if_never: No thickness of this protection is enough. Check the beam at 20 °C, or choose a better material.
    subject_to: [temperatures_follow]
    warn:
      - when: d_p_composite <= d_p_plate_min
        text: The thinnest layer searched already works. Check whether the beam needs protection at all.

  d_p_plate_min:
    document: EN 1994-1-2:2005
    ref: 4.3.4.2.2
    title: Thinnest protection that a search tries on the plates of a composite beam
    symbol: d_{p,min}
    internal: true
    unit: mm
    formula: protection.d_p_min
    with: {heating.section_factor: "max(composite_beam.section_factor_w, composite_beam.section_factor_1)"}

  utilisation_bare:
    ref: "2.5"
    title: Utilisation that the member would have without protection
    symbol: U_{bare}
    internal: true
    formula: utilisation
    with: {protection.kind: none, heating.dt: "min(heating.dt, 5 s)"}
    subject_to: [temperatures_follow]

  composite_bare:
    ref: "2.5"
    title: Whether the composite beam is shown to hold without protection
    symbol: bare beam
    internal: true
    choices: [holds, not_shown]
    cases:
      - when: >-
          not (given(composite_beam.k_shadow) or given(heating.theta_a) or given(heating.Delta_theta_a))
          and fire.curve == "standard" and utilisation_bare <= 1
        then: holds
      - otherwise: not_shown

  whole_fire:
    ref: "2.4"
    title: Natural fires that are followed far enough to size a protection
    internal: true
    scope:
      - holds: >-
          not given(fire.curve) or not fire.curve in ("parametric", "annex_AA", "table") or not given(fire.duration)
          or fire.curve == "table" and fire.duration >= end_of(fire.points)
          or at(fire.theta_g, fire.duration) <= at(fire.theta_g, 0.99 * fire.duration)
          and (fire.theta_g_end <= 200 degC or kind != "composite_beam" and fire.theta_g_end <= theta_fail)
        limits: fire.duration
        text: >-
          The natural fire is cut off while it can still heat the steel to failure. Lengthen fire.duration, or accept
          this limit if the authority asks for that time alone.
    examples:
      - given: {kind: tie, theta_fail: 500 degC, fire.curve: table, fire.duration: 30 min,
                fire.points: [[0 min, 20 degC], [20 min, 900 degC], [60 min, 100 degC]]}
        verdict: outside_scope
        source: The gas is at 700 °C
      - given: {kind: tie, theta_fail: 500 degC, fire.curve: table, fire.duration: 45 min,
                fire.points: [[0 min, 20 degC], [20 min, 900 degC], [60 min, 100 degC]]}
        verdict: none
        source: The gas is at 400 °C, and cools

  d_p_required:
    document: EN 1993-1-2:2005
    ref: 4.2.5
    title: Thinnest protection that the member needs
    symbol: d_{p,req}
    unit: mm
    rounding: member.d_p_steel
    cases:
      - when: kind in ("tie", "beam", "column")
        then: d_p_steel
      - when: kind == "composite_beam" and composite_bare == "holds"
        then: 0 mm
      - when: kind == "composite_beam" and given(protection.table)
        then: composite_beam.d_p_table
      - when: kind == "composite_beam"
        then: d_p_composite
      - when: kind == "embedded_beam"
        refuse: An embedded beam takes a coating. Vary thermal.d_coating, or ask for embedded_beam.paint_required.
      - refuse: The rules for this kind of member take no applied protection. Ask for member.utilisation.
    requires:
      # Makes the answer rest on the bare beam's checks, with their actions and modes.
      - holds: d_p_required > 0 mm or kind != "composite_beam" or utilisation_bare <= 1
        text: The bare beam does not hold. Remove the given thickness.
    subject_to: [whole_fire]
    warn:
      - when: kind == "composite_beam" and d_p_required == 0 mm
        text: No protection needed. The bare beam holds for the whole fire.
    examples:
      - given: {kind: composite_beam, section.name: HE 160 B, steel.grade: S355, concrete.f_ck: 25 MPa, L: 5.6 m,
                composite_beam.h_c: 160 mm, composite_beam.b_eff: 1400 mm, composite_beam.F_v: 1975 kN,
                fire.curve: standard, fire.duration: 15 min, loads.q_fi_Ed: 5 kN/m, protection.kind: contour}
        expect: 0 mm
        warned: no protection needed
        source: Closed form; even at the gas temperature of 739 °C the steel alone carries 23 kNm, against 19.6 kNm
      - given: {kind: column, theta_fail: 640.6 degC, section.name: HEA 200, fire.curve: standard, fire.duration: 90 min,
                protection.kind: box, protection.material: gypsum_board}
        expect: 19.42 mm
        within: 0.5 %
        source: Independent calculation
      - given: {kind: composite_beam, section.name: HE 160 B, steel.grade: S355, concrete.f_ck: 25 MPa, L: 5.6 m,
                composite_beam.h_c: 160 mm, composite_beam.b_eff: 1400 mm, composite_beam.F_v: 1975 kN,
                fire.curve: standard, fire.duration: 60 min, loads.q_fi_Ed: 45.07 kN/m,
                protection.kind: contour, protection.lambda_p: 0.12 W/(m K),
                protection.rho_p: 0 kg/m^3, protection.c_p: 0 J/(kg K)}
        expect: 15 mm
        within: 1 %
        source: DIFISEK, composite beam; behind 15 mm its web is at 650 °C, and carries these 126.2 kN
      - given: {kind: composite_beam, composite_bare: not_shown, composite_beam.theta_fail: 560 degC,
                section.name: IPE 300, protection.kind: contour, fire.curve: standard, fire.duration: R60,
                protection.table: "R60\nA/V,500 °C [mm],550 °C [mm]\n190,1.0,0.8\n210,1.2,0.9\n230,1.5,1.1"}
        expect: 0.9 mm
        source: The row for the lower flange's 200 1/m, at 550 °C
      - {given: {kind: embedded_beam}, refused: thermal.d_coating, source: Conduction has its own coating}
      - {given: {kind: slab}, refused: no applied protection, source: Annex D is for unprotected slabs}

  d_p_layers:
    document: EN 1993-1-2:2005
    ref: 4.2.5.2
    title: Thinnest sum of layers that works
    weight: main
    symbol: d_{p,layers}
    internal: true
    note: Each sum of layers is verified in turn, from the thinnest up. Thicker is not assumed to be cooler.
    unit: mm
    solve:
      vary: protection.d_p
      sums: {of: protection.thicknesses, terms: protection.layers}
      until: protection.d_p <= protection.d_p_max and utilisation <= 1
      if_never: No sum of these thicknesses is enough. Allow more protection.layers, or choose a larger section.

  d_p_layers_cool:
    like: member.d_p_layers
    title: Thinnest sum of layers that keeps the steel below its failure temperature
    internal: true
    solve:
      vary: protection.d_p
      sums: {of: protection.thicknesses, terms: protection.layers}
      until: protection.d_p <= protection.d_p_max and heating.theta_a_max <= theta_fail
      if_never: No sum of these thicknesses is enough. Allow more protection.layers, or choose a larger section.

  d_p_layers_table:
    document: EN 1993-1-2:2005
    ref: 3.4.3
    title: Thinnest sum of layers that meets the loading table
    weight: main
    symbol: d_{p,layers}
    internal: true
    unit: mm
    solve:
      vary: protection.d_p
      sums: {of: protection.thicknesses, terms: protection.layers}
      until: d_p_required <= protection.d_p <= protection.d_p_max
      if_never: No sum of these thicknesses is enough. Allow more protection.layers, or choose a larger section.
    warn:
      - when: d_p_layers_table > largest(protection.thicknesses, each.d)
        text: Confirm that the loading table holds for more than one layer.
      - when: d_p_layers_table > protection.loading_thickest.d_p(fire.duration)
        text: The layers are thicker than any in the table for this period. Confirm that the product is assessed for them.
        leaves_unchecked: Greatest assessed thickness

  d_p_chosen:
    document: EN 1993-1-2:2005
    ref: 4.2.5.2
    title: Thinnest protection that is made and works
    weight: main
    symbol: d_{p,chosen}
    unit: mm
    cases:
      - when: kind == "composite_beam" and composite_bare == "holds"
        then: d_p_required
      - when: >-
          kind != "composite_beam" and protection.bare_test == "possible" and t_fi_bare > protection.t_bare
          and (fire.kind == "nominal" or protection.bare_cooling > 0 K)
        then: d_p_required
      - when: given(protection.table)
        then: d_p_layers_table
      - when: given(theta_fail) and kind != "composite_beam"
        then: d_p_layers_cool
      - otherwise: d_p_layers
    requires:
      - holds: not given(kind) or kind in ("tie", "beam", "column", "composite_beam")
        text: The rules for this kind of member take no applied protection. Ask for member.utilisation.
      - holds: not given(protection.kind) or protection.kind != "none"
        text: The member is stated to be bare. Give protection.kind as contour or box.
    subject_to: [temperatures_follow, whole_fire]
    examples:
      - given: {kind: encased_beam, protection.thicknesses: [15 mm]}
        refused: no applied protection
        source: Annex F is for unprotected beams
      - given: {kind: column, section.name: HEA 200, steel.grade: S235, L: 3 m, column.storey: intermediate,
                loads.N_fi_Ed: 363 kN, fire.curve: standard, fire.duration: 90 min, protection.kind: box,
                protection.material: gypsum_board, protection.thicknesses: [12.5 mm, 15 mm]}
        expect: 25 mm
        source: Independent calculation; 19.4 mm is needed, so two layers of 12.5 mm
      - given: {kind: column, theta_fail: 700 degC, fire.duration: R15, protection.thicknesses: [15 mm],
                section.name: HE 300 B, steel.grade: S235, fire.curve: standard, protection.kind: contour}
        expect: 0 mm
        source: Independent calculation; the bare steel stays below 500 °C
      - given: {kind: composite_beam, utilisation_bare: 0.9, fire.curve: standard, protection.thicknesses: [15 mm]}
        expect: 0 mm
        source: The bare beam holds
      - given: {kind: column, theta_fail: 560 degC, fire.curve: standard, fire.duration: R60, heating.section_factor: 90 1/m,
                protection.kind: box, protection.thicknesses: [15 mm], protection.table: "R60\nA/V,550 °C [mm]\n100,20"}
        expect: 30 mm
        warned: more than one layer
        source: This made-up table asks for 20 mm
      - given: {kind: tie, critical.default_for: tie, fire.curve: standard, fire.duration: 90 min,
                heating.section_factor: 81 1/m, protection.kind: box, protection.lambda_p: 0.2 W/(m K),
                protection.rho_p: 0 kg/m^3, protection.c_p: 0 J/(kg K), protection.thicknesses: [15 mm]}
        annex: FR
        expect: 30 mm
        source: DIFISEK, column with axial loads, is at 445 °C behind 30 mm; behind half of that it passes 540 °C
