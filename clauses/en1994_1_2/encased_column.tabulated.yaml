# The tabulated method for a partially encased column: least sizes for a load level and a fire class.
document: EN 1994-1-2:2005
group: encased_column
uses:
  h: section.h
  b: section.b
  e_w: section.t_w
  e_f: section.t_f
  f_y: steel.f_y
  N_fi_Ed: loads.N_fi_Ed
chapter: verification
weight: supporting
clauses:
  eta_fi_t:
    ref: "4.1"
    title: Load level in fire
    weight: main
    formula: N_fi_Ed / N_Rd
    subject_to: [forces.in_compression]
    at_least: 0
    action: load
    scope:
      - holds: not given(N_Rd) or given(eta_fi_t) or N_Rd <= 1.02 * N_pl_Rd
        text: The given resistance exceeds the plastic resistance that may count for the load level. Correct or remove it.
        limits: N_Rd
      - holds: not given(eta_fi_t) or N_fi_Ed <= 1.02 * eta_fi_t * N_pl_Rd
        text: The given load level is too low for the axial force, even without buckling. Correct or remove it.
        limits: eta_fi_t
    examples:
      - given: {section.name: HE 300 B, steel.grade: S235, concrete.f_ck: 30 MPa, A_s: 0 mm^2,
                N_fi_Ed: 9000 kN, eta_fi_t: 0.2}
        verdict: outside_scope
        source: The force is above the squash load
      - given: {section.name: HE 300 B, steel.grade: S235, concrete.f_ck: 30 MPa, A_s: 0 mm^2,
                N_fi_Ed: 9000 kN, N_Rd: 50000 kN}
        verdict: outside_scope
        source: The resistance is many times the squash load
      - given: {N_fi_Ed: 1143.8 kN, N_Rd: 4130.4 kN}
        expect: 0.28
        within: 2 %
        source: DIFISEK, partially encased column

  eta_max:
    ref: Table 4.6
    title: Highest tabulated load level
    internal: true
    source: Secondary sources
    status: R
    table:
      keys: {R: word}
      rows:
        - [R30, 0.66]
        - [R60, 0.66]
        - [R90, 0.47]
        - [R120, 0.28]

  table_4_6:
    ref: Table 4.6
    title: Least size, axis distance and reinforcement ratio
    source: Secondary sources; R60 at 0.28 agrees with the DIFISEK example
    status: R
    table:
      keys: {R: word, eta: {unit: "", match: up_to}}
      columns: {side: mm, u_s: mm, rho_s: ""}
      rows:
        - [R30, 0.28, 160, 0, 0]
        - [R30, 0.47, 160, 0, 0]
        - [R30, 0.66, 160, 40, 0.01]
        - [R60, 0.28, 200, 50, 0.04]
        - [R60, 0.47, 300, 50, 0.04]
        - [R60, 0.66, 400, 70, 0.04]
        - [R90, 0.28, 300, 50, 0.03]
        - [R90, 0.47, 400, 70, 0.04]
        - [R120, 0.28, 400, 70, 0.04]

  table_reading:
    title: How Table 4.6 is read between load levels
    symbol: reading
    chapter: member
    input: The standard allows interpolation. The next row up asks for more.
    choices:
      next_row: At the next load level up
      interpolated: Linearly between the rows
    words: {next_row: next row up}
    default: next_row

  eta_below:
    ref: Table 4.6
    title: Load level of the row below
    internal: true
    cases:
      - {when: eta_fi_t <= 0.47, then: 0.28}
      - {otherwise: 0.47}
    examples:
      - {given: {eta_fi_t: 0.5}, expect: 0.47, source: Table 4.6}

  between_rows:
    ref: Table 4.6
    title: Requirement at the load level
    symbol: x
    internal: true
    note: Linear between two rows, which lie 0.19 apart.
    source: DIFISEK, partially encased column, says that the table may be interpolated
    status: R
    arguments: {x_below: "", x_above: ""}
    formula: x_below + (x_above - x_below) * min(max((eta_fi_t - eta_below) / 0.19, 0), 1)

  rows_read:
    ref: Table 4.6
    title: Whether two rows are interpolated
    symbol: rows
    internal: true
    choices: [one, two]
    cases:
      # R30 has no bars to start from in its lower rows, and R120 has one row.
      - when: table_reading == "interpolated" and R in ("R60", "R90") and 0.28 < eta_fi_t <= eta_max(R)
        then: two
      - otherwise: one

  U_between:
    ref: Table 4.6
    title: Worst ratio of the interpolated size, axis distance and bars to the actual
    weight: main
    internal: true
    arguments: {fire_class: word}
    formula: >-
      max(between_rows(table_4_6.side(fire_class, eta_below) / min(h, b), table_4_6.side(fire_class, eta_fi_t) / min(h, b)),
      between_rows(table_4_6.u_s(fire_class, eta_below) / min(u_1, u_2), table_4_6.u_s(fire_class, eta_fi_t) / min(u_1, u_2)),
      between_rows(table_4_6.rho_s(fire_class, eta_below) / rho_s, table_4_6.rho_s(fire_class, eta_fi_t) / rho_s))

  R_read:
    ref: Table 4.6
    title: Class at which the table is read
    symbol: R_{tab}
    internal: true
    choices: [R30, R60, R90, R120]
    cases:
      - when: >-
          R == "R60" and eta_fi_t <= 0.28 and min(h, b) >= table_4_6.side("R90", eta_fi_t)
          and table_4_6.rho_s("R90", eta_fi_t) <= rho_s < table_4_6.rho_s("R60", eta_fi_t)
        then: R90
        note: >-
          At this load level R90 asks for fewer bars than R60, and a column that meets a higher class meets the lower
          ones.
      - otherwise: R
    examples:
      - {given: {section.name: HE 300 B, R: R60, eta_fi_t: 0.26, A_s: 2463 mm^2}, expect: R90, source: "Table 4.6, 3.3 % of bars"}
      - {given: {section.name: HE 300 B, R: R60, eta_fi_t: 0.30, A_s: 2463 mm^2}, expect: R60, source: Table 4.6}

  eta_row:
    ref: Table 4.6
    title: Load level at which the table is read
    internal: true
    note: The next row up is taken. The standard also allows interpolation between the rows of R60 and R90.
    formula: min(eta_fi_t, eta_max(R_read))

  side_min:
    ref: Table 4.6
    title: Least depth and width
    symbol: b_{min}
    internal: true
    unit: mm
    rounding: {safe: up, steps: [5, 10]}
    formula: table_4_6.side(R_read, eta_row)

  u_s_min:
    ref: Table 4.6
    title: Least axis distance
    internal: true
    unit: mm
    rounding: {safe: up, steps: [5]}
    formula: table_4_6.u_s(R_read, eta_row)

  rho_s_min:
    ref: Table 4.6
    title: Least reinforcement ratio
    internal: true
    formula: table_4_6.rho_s(R_read, eta_row)

  U_load:
    ref: Table 4.6
    title: Load level over the highest tabulated
    internal: true
    formula: eta_fi_t / eta_max(R_read)

  U_web:
    ref: Table 4.6
    title: Least ratio of web to flange thickness over the actual
    internal: true
    formula: 0.5 / (e_w / e_f)

  U_size:
    ref: Table 4.6
    title: Least depth and width over the actual
    weight: main
    internal: true
    formula: side_min / min(h, b)

  U_axis:
    ref: Table 4.6
    title: Least axis distance over the actual
    weight: main
    internal: true
    cases:
      - when: A_s > 0 mm^2
        then: u_s_min / min(u_1, u_2)
      - otherwise: 0

  U_bars:
    ref: Table 4.6
    title: Least reinforcement ratio over the actual
    weight: main
    internal: true
    cases:
      - when: A_s > 0 mm^2
        then: rho_s_min / rho_s
      - when: rho_s_min == 0
        then: 0
      - refuse: Table 4.6 asks for bars at this fire class and load level. Add them.
    examples:
      - given: {section.name: HE 300 B, R: R60, eta_fi_t: 0.2, A_s: 0 mm^2}
        refused: asks for bars
        source: Definition
      - given: {section.name: HE 300 B, R: R30, eta_fi_t: 0.2, A_s: 0 mm^2}
        expect: 0
        source: Definition

  U_table:
    ref: Table 4.6
    title: Worst ratio of a requirement to what is provided
    weight: main
    internal: true
    cases:
      - when: rows_read == "one" or A_s == 0 mm^2
        then: max(U_load, U_web, U_size, U_axis, U_bars)
      - when: R == "R60" and eta_fi_t <= 0.47
        then: max(U_load, U_web, min(U_between("R60"), U_between("R90")))
        note: R90 asks for fewer bars than R60 here, and a column that meets a higher class meets the lower ones.
      - otherwise: max(U_load, U_web, U_between(R))
    examples:
      - given: {section.name: HE 240 B, R: R60, table_reading: interpolated, eta_fi_t: 0.375, A_s: 2400 mm^2, u_1: 55 mm,
                u_2: 55 mm}
        expect: 1.0417
        source: Table 4.6, halfway between 200 and 300 mm
      - given: {section.name: HE 300 B, R: R60, table_reading: interpolated, eta_fi_t: 0.565, A_s: 3217 mm^2, u_1: 45 mm,
                u_2: 55 mm}
        expect: 1.3333
        source: Table 4.6, halfway between 50 and 70 mm

  ends:
    ref: 4.2.3.1
    title: Whether the column is held against rotation in fire
    symbol: ends
    internal: true
    choices: [held, pinned]
    words: {held: held against rotation}
    cases:
      - when: column.storey != "other" or given(column.L_fi) and column.L_fi <= 0.5 * column.L
        then: held
      - otherwise: pinned
    examples:
      - {given: {column.L: 4 m, column.L_fi: 2 m}, expect: held, source: Half the length means fixed ends}
      - {given: {column.storey: other}, expect: pinned, source: Definition}

  utilisation_tabulated:
    ref: 4.2.3.3
    title: Utilisation of the partially encased column by Table 4.6
    symbol: U_{tab}
    weight: main
    note: Not a ratio of load to resistance. Either this table or Annex G is enough.
    formula: U_table
    at_least: 0
    check: utilisation_tabulated <= 1
    modes_of: all_modes
    scope:
      - holds: column.L <= 30 * min(h, b)
        text: The column may be at most 30 times as long as its smaller side.
        ref: 4.2.3.1
        status: R
      - holds: ends == "held"
        text: >-
          The table is for a column that cold storeys hold against rotation. Give column.storey as intermediate or top
          if they do; otherwise use Annex G.
        limits: column.storey
        ref: 4.2.3.1
        status: U
      - holds: column.L_fi_z >= 0.499 * column.L
        text: The table rests on fixed ends at best, so the buckling length in fire is at least half the length.
        limits: column.L_fi_z
      - holds: f_y <= 355 MPa
        text: The table covers grades up to S355.
        status: R
      - holds: rho_s <= 0.06 and (rho_s >= 0.01 or A_s == 0 mm^2)
        text: Bars under 1 % or over 6 % may not count towards the load level. Leave out those bars, or the excess.
        limits: A_s
    subject_to: [common_limits]
    examples:
      - given: {section.name: HE 300 B, steel.grade: S355, concrete.f_ck: 30 MPa, column.L: 8 m, column.L_fi: 0.2 m,
                fire.curve: standard, fire.duration: R30, A_s: 0 mm^2, N_fi_Ed: 2000 kN}
        verdict: outside_scope
        source: Fixed ends give 4 m
      - given: {section.name: HE 300 B, steel.grade: S235, column.L: 3 m, u_1: 50 mm, u_2: 50 mm, R: R60,
                column.storey: intermediate, eta_fi_t: 0.277, A_s: 1960 mm^2}
        expect: 1.532
        verdict: fail
        source: DIFISEK, partially encased column, which has 2.6 % of bars against 4 %
      - given: {section.name: HE 300 B, steel.grade: S235, column.L: 3 m, u_1: 50 mm, u_2: 50 mm, R: R60,
                column.storey: intermediate, eta_fi_t: 0.4, A_s: 3217 mm^2}
        expect: 1
        verdict: pass
        source: Closed form
      - given: {section.name: HE 300 B, steel.grade: S235, column.L: 3 m, u_1: 50 mm, u_2: 50 mm, R: R30,
                column.storey: intermediate, eta_fi_t: 0.726, A_s: 3217 mm^2}
        expect: 1.1
        verdict: fail
        source: Closed form
      - given: {section.name: HE 300 B, steel.grade: S235, column.L: 3 m, u_1: 50 mm, u_2: 50 mm, R: R60,
                column.storey: other, eta_fi_t: 0.4, A_s: 3217 mm^2}
        verdict: outside_scope
        source: The ends are pinned
