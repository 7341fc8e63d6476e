# Thermal insulation of an unprotected composite slab, by time or by thickness.
document: EN 1994-1-2:2005
group: slab
uses: {h_1: deck.h_1, h_2: deck.h_2, l_1: deck.l_1, l_2: deck.l_2, l_3: deck.l_3, kind: concrete.kind}
chapter: resistance
weight: supporting
clauses:
  table_D_1:
    ref: Table D.1
    title: Coefficients for the insulation time
    source: DIFISEK, composite slab, Table 2; secondary sources
    status: R2
    table:
      keys: {kind: word}
      columns: {a_0: "", a_1: "", a_2: "", a_3: "", a_4: "", a_5: ""}
      rows:
        - [normal,      -28.8, 1.55, -12.6, 0.33, -735, 48.0]
        - [lightweight, -79.2, 2.18, -2.44, 0.56, -542, 52.3]

  t_i:
    ref: D.1
    title: Fire resistance for thermal insulation
    weight: main
    note: The time until the top has warmed by 140 K on average or 180 K anywhere. A screed is not counted.
    unit: min
    rounding: member.t_fi_steel
    read_in: {h_1: mm, l_3: mm, A_L_r: mm}
    formula: >-
      table_D_1.a_0(kind) + table_D_1.a_1(kind) * h_1 + table_D_1.a_2(kind) * Phi + table_D_1.a_3(kind) * A_L_r
      + table_D_1.a_4(kind) / l_3 + table_D_1.a_5(kind) * A_L_r / l_3
    subject_to: [field_of_application]
    requires:
      - holds: t_i > 0 min
        text: The formula gives no positive time for so thin a slab. Check deck.h_1, the concrete above the ribs.
    examples:
      - given: {h_1: 89 mm, h_2: 51 mm, l_1: 115 mm, l_2: 140 mm, l_3: 38 mm, A_L_r: 27 mm}
        expect: 131.48 min
        source: DIFISEK, composite slab
      - given: {h_1: 72 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm, kind: lightweight}
        expect: 97.88 min
        source: Independent calculation

  utilisation_insulation:
    ref: D.1
    title: Utilisation for thermal insulation, by time
    symbol: U_{I,t}
    chapter: verification
    weight: main
    formula: fire.duration / t_i
    check: utilisation_insulation <= 1
    object: separation
    modes_of: slab.all_modes
    examples:
      - given: {t_i: 100 min, fire.duration: 90 min}
        expect: 0.9
        verdict: pass
        source: Closed form
      - given: {t_i: 100 min, fire.duration: 120 min}
        verdict: fail
        source: Closed form

  h_3:
    title: Thickness of the screed
    chapter: member
    input: A cement screed on top of the slab. It counts only towards the least effective thickness.
    unit: mm
    at_least: 0 mm
    at_most: 200 mm
    default: 0 mm

  table_D_6:
    ref: Table D.6
    title: Least effective thickness without a screed
    symbol: h_{eff,tab}
    source: Secondary sources; 60 min also in the MACS+ design guide, section 5
    status: R2
    unit: mm
    table:
      keys: {duration: {unit: min, match: up_to}}
      rows:
        - [30,  60]
        - [60,  80]
        - [90,  100]
        - [120, 120]
        - [180, 150]
        - [240, 175]

  h_eff_min:
    ref: D.4
    title: Least effective thickness
    chapter: verification
    note: >-
      A duration between two classes takes the higher. At most 20 mm of screed counts, and lightweight concrete gains
      nothing.
    unit: mm
    rounding: {safe: up, steps: [5, 10]}
    above: 0 mm
    formula: table_D_6(fire.duration) - min(h_3, 20 mm)
    subject_to: [fire.standard_only]
    examples:
      - {given: {fire.duration: 60 min}, expect: 80 mm, source: "MACS+ design guide, section 5"}
      - {given: {fire.duration: 100 min, h_3: 50 mm}, expect: 100 mm, source: "Closed form, 120 − 20"}
      - {given: {fire.duration: 90 min, kind: lightweight}, expect: 100 mm, source: The reading in the note}
      - {given: {fire.duration: 300 min}, refused: "240", source: The table ends at 240 min}

  utilisation_thickness:
    ref: D.4
    title: Utilisation for thermal insulation, by effective thickness
    symbol: U_{I,h}
    chapter: verification
    weight: main
    formula: h_eff_min / deck.h_eff
    check: utilisation_thickness <= 1
    subject_to: [field_of_application]
    object: separation
    modes_of: slab.all_modes
    examples:
      - given: {h_1: 72 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm,
                fire.curve: standard, fire.duration: 60 min}
        expect: 0.8436
        verdict: pass
        source: Closed form, 80 / 94.84, for the slab of the MACS+ design guide
      - given: {h_1: 72 mm, h_2: 58 mm, l_1: 101 mm, l_2: 62 mm, l_3: 106 mm,
                fire.curve: standard, fire.duration: 90 min}
        verdict: fail
        source: Closed form, 100 / 94.84
