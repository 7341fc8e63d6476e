# A composite beam whose protection is specified from a loading table.
document: EN 1994-1-2:2005
group: composite_beam
chapter: temperature
weight: supporting
clauses:
  heated_by:
    ref: 4.3.4.2.2
    title: Source of the steel temperatures
    symbol: heating
    internal: true
    choices: [table, plates]
    cases:
      - when: given(protection.table) and protection.kind != "none"
        then: table
      - otherwise: plates

  section_factor_table:
    ref: 4.3.4.2.3
    title: Section factor with which the loading table is read
    symbol: (A/V)_{table}
    weight: main
    internal: true
    unit: 1/m
    cases:
      - when: protection.kind == "box"
        then: protection.plates_factor
      - otherwise: max(section_factor_1, section_factor_2, protection.plates_factor)
        note: The lower flange counts. The table was assessed on whole sections, so no less than the section's is taken.
    examples:
      - {given: {section.name: IPE 300, protection.kind: contour}, expect: 200.2 1/m, source: "By hand, the lower flange"}
      - given: {section.name: IPE 300, protection.kind: contour, deck.h_2: 58 mm}
        expect: 216 1/m
        within: 0.5 %
        source: Infosteel nomogram, Table 6, four sides
      - {given: {section.name: IPE 300, protection.kind: box}, expect: 139.4 1/m, source: "By hand, three sides"}
      - {given: {section.name: IPE 300, protection.kind: contour, section_factor_2: 260 1/m}, expect: 260 1/m, source: The highest}

  voids_suit_table:
    ref: 4.3.4.2.2
    title: Voids above the beam that the loading table covers
    internal: true
    requires:
      - holds: >-
          flange_top == "covered"
          or not (given(protection.table_sides) and protection.table_sides == 3 or protection.loading_for.stated("sides") == "3")
        text: >-
          The table is for three heated sides, and the top of the flange is exposed. Fill the voids above the beam and
          give composite_beam.upper_flange as covered, or take the maker's table for four sides.
    warn:
      - when: flange_top == "exposed" and slab == "deck"
        text: >-
          The voids above the beam are taken as open, so the table is read for four sides. Confirm that the maker allows
          open voids for this period, and whether they need more thickness.
        leaves_unchecked: Maker's rule for open voids
    examples:
      - given: {protection.table_sides: 3, deck.h_2: 58 mm}
        refused: Fill the voids
        source: A deck leaves voids unless the case says otherwise

  theta_table:
    ref: 4.3.4.2.3
    title: Temperature of the steel that the loading table assures
    symbol: θ_{table}
    internal: true
    note: In bending, the web and the upper flange are taken to be as hot as the lower flange.
    unit: degC
    formula: protection.theta_table
    with: {heating.section_factor: section_factor_table, heating.sides: box_sides}
    subject_to: [voids_suit_table, web_as_flange]
    examples:
      - given: {section.name: IPE 300, protection.kind: contour, fire.curve: standard, fire.duration: R60,
                protection.table: "R60\nA/V,500 °C [mm],550 °C [mm]\n190,1.0,0.8\n210,1.2,0.9\n230,1.5,1.1", protection.d_p: 1 mm}
        expect: 550 degC
        source: The row for 210 1/m, where 500 °C takes 1.2 mm

  theta_read:
    ref: 4.3.4.2.3
    title: Temperature at which the loading table is read
    symbol: θ_{read}
    chapter: verification
    internal: true
    unit: degC
    cases:
      - when: given(member.theta_fail) and member.theta_fail < theta_fail
        then: member.theta_fail
        note: The case asks for a lower temperature than the beam can bear.
      - otherwise: theta_fail
    requires:
      - holds: not given(critical.default_for)
        text: Default temperatures are for steel members. Remove critical.default_for, or give member.theta_fail.
    examples:
      - {given: {critical.default_for: simple_beam, theta_fail: 600 degC}, refused: steel members, source: It would be ignored}
      - {given: {member.theta_fail: 550 degC, theta_fail: 600 degC}, expect: 550 degC, source: The lower}
      - {given: {member.theta_fail: 650 degC, theta_fail: 600 degC}, expect: 600 degC, source: The lower}

  d_p_read:
    ref: 4.3.4.2.3
    title: Thickness in the loading table at the failure temperature
    symbol: d_{p,θ}
    chapter: verification
    internal: true
    note: The next section factor up and the next temperature down, for the exact period.
    unit: mm
    formula: protection.d_p_table(theta_read)

  d_p_table:
    ref: 4.3.4.2.3
    title: Thickness that the loading table asks for the composite beam
    symbol: d_{p,req}
    chapter: verification
    weight: main
    internal: true
    unit: mm
    rounding: member.d_p_steel
    formula: d_p_read
    with: {heating.section_factor: section_factor_table, heating.sides: box_sides, theta_read: theta_read}
    subject_to: [voids_suit_table]
    examples:
      - given: {section.name: IPE 300, protection.kind: contour, fire.curve: standard, fire.duration: R60,
                protection.table: "R60\nA/V,500 °C [mm],550 °C [mm]\n190,1.0,0.8\n210,1.2,0.9\n230,1.5,1.1", theta_fail: 549 degC}
        expect: 1.2 mm
        source: The row for 210 1/m, though the section has 188 1/m
      - given: {section.name: IPE 300, protection.kind: contour, fire.curve: standard, fire.duration: R60,
                protection.table: "R60\nA/V,500 °C [mm],550 °C [mm]\n190,1.0,0.8\n210,1.2,0.9\n230,1.5,1.1", theta_fail: 560 degC,
                deck.h_2: 58 mm}
        expect: 1.1 mm
        warned: open voids
        source: The row for 230 1/m
