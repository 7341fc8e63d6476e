# What the five moments of an analysis say about a member, and whether they count.
document: EN 1993-1-2:2005
group: forces
chapter: actions
weight: supporting
uses: {M_0: forces.M_y_start, M_1: forces.M_y_quarter, M_2: forces.M_y_middle, M_3: forces.M_y_three_quarters, M_4: forces.M_y_end}
clauses:
  M_highest:
    ref: Figure 4.2
    title: Most sagging of the five moments
    symbol: M_{high}
    internal: true
    unit: kN*m
    formula: max(M_0, M_1, M_2, M_3, M_4)
    examples:
      - {given: {M_0: -8 kN*m, M_1: 1 kN*m, M_2: 4 kN*m, M_3: 2 kN*m, M_4: -6 kN*m}, expect: 4 kN*m, source: By inspection}

  M_lowest:
    ref: Figure 4.2
    title: Most hogging of the five moments
    symbol: M_{low}
    internal: true
    unit: kN*m
    formula: min(M_0, M_1, M_2, M_3, M_4)
    examples:
      - {given: {M_0: -8 kN*m, M_1: 1 kN*m, M_2: 4 kN*m, M_3: 2 kN*m, M_4: -6 kN*m}, expect: -8 kN*m, source: By inspection}

  M_max:
    ref: Figure 4.2
    title: Largest moment of the diagram, of either sign
    symbol: M_{d,max}
    internal: true
    unit: kN*m
    formula: max(abs(M_y), M_highest, -M_lowest)
    examples:
      - {given: {M_y: 5 kN*m, M_highest: 4 kN*m, M_lowest: -8 kN*m}, expect: 8 kN*m, source: By inspection}

  F_1:
    ref: Figure 4.2
    title: Free moment at a quarter of the diagram
    symbol: M_{Q,1/4}
    internal: true
    note: The moment less the line between the ends.
    unit: kN*m
    formula: M_1 - (3 * M_0 + M_4) / 4
    examples:
      - {given: {M_0: -8 kN*m, M_1: 1 kN*m, M_4: -8 kN*m}, expect: 9 kN*m, source: "Fixed ends, 3 q L² / 32"}

  F_2:
    ref: Figure 4.2
    title: Free moment at the middle of the diagram
    symbol: M_{Q,1/2}
    internal: true
    unit: kN*m
    formula: M_2 - (M_0 + M_4) / 2
    examples:
      - {given: {M_0: -8 kN*m, M_2: 4 kN*m, M_4: -8 kN*m}, expect: 12 kN*m, source: "Fixed ends, q L² / 8"}

  F_3:
    ref: Figure 4.2
    title: Free moment at three quarters of the diagram
    symbol: M_{Q,3/4}
    internal: true
    unit: kN*m
    formula: M_3 - (M_0 + 3 * M_4) / 4
    examples:
      - {given: {M_0: -12 kN*m, M_3: 6 kN*m, M_4: 0 kN*m}, expect: 9 kN*m, source: "Propped cantilever, 3 q L² / 32"}

  stations:
    ref: Figure 4.2
    title: Whether the five moments describe the member
    symbol: stations
    internal: true
    choices:
      whole: They cover the member, and nothing else in the case bends it
      unused: They are not given, or do not count
    cases:
      - when: >-
          not (given(M_0) and given(M_y) and (given(beam.L) or given(column.L))) or bending == "neglected"
          or given(beam.support) and beam.support == "cantilever" or given(column.e_y) and column.e_y > 0 mm
          or loads.has_line_load == "yes" or beam.loading == "diagram"
          or given(beam_column.psi_y) or given(beam_column.diagram_y)
        then: unused
      - when: 0.8 * ltb.L_ends <= L_diagram <= 1.02 * ltb.L_ends and beam.M_fi_Ed <= 1.001 * M_y_fi
        then: whole
      - otherwise: unused
    subject_to: [stations_agree]
    examples:
      - given: {situation: fire, member.L: 6 m, L_diagram: 5.6 m, M_y: 4 kN*m,
                M_0: 0 kN*m, M_1: 3 kN*m, M_2: 4 kN*m, M_3: 3 kN*m, M_4: 0 kN*m}
        expect: whole
        source: Rigid end zones shorten the diagram
      - given: {situation: fire, member.L: 6 m, L_diagram: 3 m, M_y: 4 kN*m,
                M_0: 0 kN*m, M_1: 3 kN*m, M_2: 4 kN*m, M_3: 3 kN*m, M_4: 0 kN*m}
        expect: unused
        source: Half of the member is not known
      - {given: {M_y: 4 kN*m}, expect: unused, source: There are none}

  stations_agree:
    ref: Figure 4.2
    title: Stations that agree with the rest of the case
    internal: true
    requires:
      - holds: >-
          not (given(M_0) or given(M_1) or given(M_2) or given(M_3) or given(M_4))
          or given(M_0) and given(M_1) and given(M_2) and given(M_3) and given(M_4) and given(M_y) and given(L_diagram)
        text: The diagram is not complete. Give all five moments, with forces.M_y and forces.L_diagram, or none of the five.
    scope:
      - holds: not (given(L_diagram) and (given(beam.L) or given(column.L))) or L_diagram <= 1.02 * ltb.L_ends
        limits: L_diagram
        text: The stations reach beyond the length of the member. Check member.L.
      - holds: >-
          not given(M_0) or M_y > 0 kN*m and M_y >= 0.98 * M_highest or M_y < 0 kN*m and M_y <= 0.98 * M_lowest
          or M_max == 0 kN*m
        limits: M_y
        text: The diagram holds a larger moment than forces.M_y. Give the largest sagging or the largest hogging moment.

  other_sense:
    ref: 4.2.3.3
    title: The part of the diagram that has the other sign
    internal: true
    warn:
      - when: given(M_0) and (M_y > 0 kN*m and M_lowest < -0.02 * M_max or M_y < 0 kN*m and M_highest > -M_y)
        text: The moment changes sign, and this check covers one sign. The largest moment of the other needs a check too.

  sags:
    ref: 4.2.3.3
    title: Whether the diagram sags throughout
    symbol: sags
    internal: true
    choices: ["yes", "no"]
    cases:
      - when: stations == "whole" and M_y > 0 kN*m and M_lowest >= -0.02 * M_max
        then: '"yes"'
      - otherwise: '"no"'
    examples:
      - {given: {stations: whole, M_y: 4 kN*m, M_max: 4 kN*m, M_lowest: 0 kN*m}, expect: "yes", source: A simple span}
      - {given: {stations: whole, M_y: 4 kN*m, M_max: 8 kN*m, M_lowest: -8 kN*m}, expect: "no", source: Fixed ends}

  simple_parabola:
    ref: 4.2.3.3
    title: Whether the diagram is that of a simple span under uniform load
    symbol: parabola
    internal: true
    choices: ["yes", "no"]
    cases:
      - when: >-
          sags == "yes" and max(abs(M_y_start), abs(M_y_end), abs(M_y_middle - M_y), abs(M_y_quarter - 0.75 * M_y),
          abs(M_y_three_quarters - 0.75 * M_y), abs(V_z) * L_diagram / 4 - M_y) <= 0.02 * M_y
        then: '"yes"'
      - otherwise: '"no"'
    examples:
      - given: {sags: "yes", M_y: 90 kN*m, M_y_start: 0 kN*m, M_y_quarter: 67.5 kN*m, M_y_middle: 90 kN*m,
                          M_y_three_quarters: 67.5 kN*m, M_y_end: 0 kN*m, L_diagram: 6 m, V_z: 60 kN}
        expect: "yes"
        source: Closed form, 20 kN/m
      - given: {sags: "yes", M_y: 90 kN*m, M_y_start: 0 kN*m, M_y_quarter: 45 kN*m, M_y_middle: 90 kN*m,
                M_y_three_quarters: 45 kN*m, M_y_end: 0 kN*m, L_diagram: 6 m, V_z: 30 kN}
        expect: "no"
        source: Closed form, 60 kN at midspan

  shape_y:
    ref: Figure 4.2
    title: Shape of the diagram about the major axis
    symbol: shape_{y}
    internal: true
    choices:
      straight: A straight line, within 2 % of the largest moment
      curved: That of loads across the member that act in one sense
      overhang: That of a cantilever, in a member whose supports are not stated
      unknown: The stations do not count, or loads act in both senses
    cases:
      - when: stations == "unused" or M_y == 0 kN*m or ltb.symmetry == "other" or column.frame_y == "sway"
        then: unknown
      - when: >-
          not given(beam.support) and max(min(abs(M_0), abs(M_4)), M_highest, M_max + min(M_0, M_4)) <= 0.02 * M_max
          and member.role == "beam"
        then: overhang
      # A moment that dies away towards one end needs a free end, whatever its sign or the axial force.
      - when: >-
          not (given(beam.support) or given(column.storey) or given(column.L_cr_z) or given(column.L_fi_z))
          and abs(M_2) <= 0.35 * M_max and M_2 * (M_0 + M_4) > 0
          and (abs(M_0) <= 0.05 * M_max and abs(M_1) <= 0.15 * M_max and abs(M_4) >= 0.98 * M_max
          or abs(M_4) <= 0.05 * M_max and abs(M_3) <= 0.15 * M_max and abs(M_0) >= 0.98 * M_max)
        then: overhang
      - when: max(abs(F_1), abs(F_2), abs(F_3), abs(M_y) - max(abs(M_0), abs(M_4))) <= 0.02 * M_max
        then: straight
      # Twice a free moment less its neighbours has the sign of the load about that station.
      - when: >-
          min(max(2 * F_1 - F_2, 2 * F_2 - F_1 - F_3, 2 * F_3 - F_2), -min(2 * F_1 - F_2, 2 * F_2 - F_1 - F_3, 2 * F_3 - F_2))
          <= 0.02 * M_max
        then: curved
      - otherwise: unknown
    warn:
      - when: shape_y == "overhang" and not (given(ltb.L) or given(ltb.M_cr))
        limits: beam.support
        text: >-
          The diagram is that of a cantilever, but both ends are taken as held sideways and against twist. If one is
          free, give beam.support as cantilever. If both are held, give it as simple or fixed.
          For a column, give member.kind and its buckling lengths.
      - when: shape_y == "overhang" and given(ltb.L)
        text: The diagram is that of a cantilever. If it is one, ltb.L must allow for how root and tip are held.
    examples:
      - given: {stations: whole, M_y: 8 kN*m, M_0: 8 kN*m, M_1: 5 kN*m, M_2: 2 kN*m, M_3: -1 kN*m, M_4: -4 kN*m}
        expect: straight
        source: End moments alone
      - given: {stations: whole, M_y: -8 kN*m, M_0: -8 kN*m, M_1: 1 kN*m, M_2: 4 kN*m, M_3: 1 kN*m, M_4: -8 kN*m}
        expect: curved
        source: A line load between fixed ends
      - given: {stations: whole, M_y: -16 kN*m, M_0: -16 kN*m, M_1: -9 kN*m, M_2: -4 kN*m, M_3: -1 kN*m, M_4: 0 kN*m}
        expect: overhang
        verdict: outside_scope
        source: A line load on a cantilever
      - given: {stations: whole, M_y: -16 kN*m, M_0: -16 kN*m, M_1: -9 kN*m, M_2: -4 kN*m, M_3: -1 kN*m, M_4: 0 kN*m, ltb.L: 8 m}
        verdict: none
        warned: cantilever
        source: Its effective length is stated
      - given: {stations: whole, M_y: 16 kN*m, M_0: 0.5 kN*m, M_1: 1.5 kN*m, M_2: 4.5 kN*m, M_3: 9.5 kN*m, M_4: 16 kN*m}
        expect: overhang
        source: Uplift on a cantilever, with a small moment at its tip
      - given: {stations: whole, M_y: 4 kN*m, M_0: 0 kN*m, M_1: 4 kN*m, M_2: 0 kN*m, M_3: -4 kN*m, M_4: 0 kN*m}
        expect: unknown
        source: One load acts down and one up
