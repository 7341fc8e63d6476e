# The guide's table of temperatures fits a thick slab, so a floor that passes by it is also run by conduction.
document: MACS+ design guide
group: membrane
chapter: verification
weight: supporting
clauses:
  q_fi_Rd_compared:
    ref: 3.2.1
    title: Capacity that is set beside that by the tables
    internal: true
    symbol: q_{fi,Rd,comp}
    unit: kN/m^2
    cases:
      - when: n_ub == 0
        then: at(q_fi_Rd_t, fire.duration)
        note: At the end of the fire, since the steel deck carries the slab at the start.
      - otherwise: q_fi_Rd_min
    examples:
      - {given: {n_ub: 0, q_fi_Rd_slab: 4 kN/m^2, fire.duration: 60 min}, expect: 4 kN/m^2, source: Closed form}
      - {given: {n_ub: 3, q_fi_Rd_min: 6 kN/m^2}, expect: 6 kN/m^2, source: Closed form}

  q_fi_Rd_conduction:
    ref: 3.2.1
    title: Capacity of the floor zone by conduction
    symbol: q_{fi,Rd,cond}
    unit: kN/m^2
    above: 0 kN/m^2
    formula: q_fi_Rd_compared
    with: {temperatures: '"conduction"'}
    examples:
      - given: {fire.curve: standard, fire.duration: 60 min, L_1: 9 m, L_2: 12 m, n_ub: 0, mesh: ST 25 C, f_sy: 500 MPa, d: 30 mm,
                concrete.f_ck: 25 MPa, deck.h_eff: 94.8 mm, theta_1: 99 degC, theta_2: 831 degC, f_sy_theta: 500 MPa}
        expect: 4.78 kN/m^2
        source: The slab of MACS+ zone B

  conduction_shortfall:
    ref: 3.2.1
    title: Capacity lost by conduction, against the tables
    symbol: Δq_{cond}
    weight: main
    unit: "%"
    formula: 1 - q_fi_Rd_conduction / q_fi_Rd_lowest
    examples:
      - {given: {q_fi_Rd_conduction: 4.6 kN/m^2, q_fi_Rd_lowest: 5 kN/m^2}, expect: 8 %, source: Closed form}

  comparison:
    ref: 3.2.1
    title: Whether the tables are set beside conduction
    symbol: comparison
    internal: true
    choices:
      needless: The result does not rest on the tables, or the floor fails by them
      left_out: The case gives no kind of member, or gives part of the heated state, or no membrane forms while the mesh is cool
      made: They are
    cases:
      - when: temperatures == "conduction" or floor.q_fi_Ed > q_fi_Rd_lowest
        then: needless
      - when: >-
          heated_as == "given" and (given(theta_s) and (given(w) or given(theta_1) and given(theta_2))
          or given(q_fi_Rd_slab) or given(q_fi_Rd) or given(q_fi_Rd_lowest))
        then: needless
      - when: heated_as == "given" or not given(member.kind) or N_c_spare_cold <= 0
        then: left_out
      - otherwise: made
    examples:
      - given: {member.kind: floor_zone, fire.curve: standard, fire.duration: 30 min, floor.q_fi_Ed: 3 kN/m^2, L_1: 9 m, L_2: 12 m,
                n_ub: 3, M_fi_Rd: 50 kN*m, mesh: ST 25 C, f_sy: 500 MPa, d: 30 mm, concrete.f_ck: 25 MPa,
                deck.h_1: 72 mm, deck.h_2: 58 mm, deck.l_1: 101 mm, deck.l_2: 62 mm, deck.l_3: 106 mm}
        expect: left_out
        source: The beams' resistance is given, but the slab still rests on Table 3-1
      - {given: {q_fi_Rd: 5 kN/m^2, floor.q_fi_Ed: 3 kN/m^2}, expect: needless, source: No table is read}

  # The working fills most of a sheet, so it is printed only for the long fires in which the gap is wide.
  comparison_shown:
    ref: 3.2.1
    title: Whether the working by conduction is printed
    symbol: working
    internal: true
    choices: [printed, left_out]
    cases:
      - when: given(fire.duration) and fire.duration > 60 min and comparison == "made" and conduction_shortfall < 1
        then: printed
      - otherwise: left_out
    examples:
      - {given: {fire.duration: 90 min, comparison: made, conduction_shortfall: 8 %}, expect: printed, source: The definition}

  tables_against_conduction:
    ref: 3.2.1
    title: Temperatures of the slab
    internal: true
    subject_to: [comparison_shown]
    warn:
      - when: comparison == "made" and 0.01 < conduction_shortfall <= 0.05
        text: By heat conduction this floor carries 1 to 5 % less than by the guide's tables.
      - when: comparison == "made" and 0.05 < conduction_shortfall <= 0.10
        text: By heat conduction this floor carries 5 to 10 % less than by the guide's tables.
      - when: comparison == "made" and 0.10 < conduction_shortfall <= 0.15
        text: By heat conduction this floor carries 10 to 15 % less than by the guide's tables.
      - when: comparison == "made" and 0.15 < conduction_shortfall <= 0.20
        text: By heat conduction this floor carries 15 to 20 % less than by the guide's tables.
      - when: comparison == "made" and conduction_shortfall > 0.20
        text: By heat conduction this floor carries over 20 % less than by the guide's tables.
      - when: comparison == "made" and q_fi_Rd_conduction < floor.q_fi_Ed
        text: >-
          The floor carries its load by the guide's tables only, and fails by heat conduction. Set membrane.temperatures
          to conduction and strengthen it, or accept that name with the reason why the tables hold for this slab.
        limits: membrane.temperatures
        leaves_unchecked: Capacity by conduction, which is too low
      - when: comparison == "left_out"
        text: >-
          The guide's tables fit a thick slab, and can overstate the capacity by 15 % or more. This floor was not
          compared with heat conduction; set membrane.temperatures to conduction.
        leaves_unchecked: Capacity by conduction
    examples:
      - given: {member.kind: floor_zone, N_c_spare_cold: 1 N/mm, heated_as: worked_out, q_fi_Rd_lowest: 5 kN/m^2,
                fire.duration: 60 min, floor.q_fi_Ed: 3 kN/m^2, q_fi_Rd_conduction: 4.9 kN/m^2}
        warned: 1 to 5 %
        source: Closed form
      - given: {member.kind: floor_zone, N_c_spare_cold: 1 N/mm, heated_as: worked_out, q_fi_Rd_lowest: 5 kN/m^2,
                fire.duration: 60 min, floor.q_fi_Ed: 3 kN/m^2, q_fi_Rd_conduction: 4.6 kN/m^2}
        warned: 5 to 10 %
        source: Closed form
      - given: {member.kind: floor_zone, N_c_spare_cold: 1 N/mm, heated_as: worked_out, q_fi_Rd_lowest: 5 kN/m^2,
                fire.duration: 60 min, floor.q_fi_Ed: 3 kN/m^2, q_fi_Rd_conduction: 4.4 kN/m^2}
        warned: 10 to 15 %
        source: Closed form
      - given: {member.kind: floor_zone, N_c_spare_cold: 1 N/mm, heated_as: worked_out, q_fi_Rd_lowest: 5 kN/m^2,
                fire.duration: 60 min, floor.q_fi_Ed: 3 kN/m^2, q_fi_Rd_conduction: 4.2 kN/m^2}
        warned: 15 to 20 %
        source: Closed form
      - given: {member.kind: floor_zone, N_c_spare_cold: 1 N/mm, heated_as: worked_out, q_fi_Rd_lowest: 5 kN/m^2,
                fire.duration: 60 min, floor.q_fi_Ed: 3 kN/m^2, q_fi_Rd_conduction: 3.5 kN/m^2}
        warned: over 20 %
        source: Closed form
      - given: {member.kind: floor_zone, N_c_spare_cold: 1 N/mm, heated_as: worked_out, q_fi_Rd_lowest: 5 kN/m^2,
                fire.duration: 60 min, floor.q_fi_Ed: 4.8 kN/m^2, q_fi_Rd_conduction: 4.6 kN/m^2}
        verdict: outside_scope
        warned: tables only
        source: Closed form
      - {given: {heated_as: worked_out, q_fi_Rd_lowest: 5 kN/m^2, floor.q_fi_Ed: 4 kN/m^2}, warned: not compared, source: No kind of member}
