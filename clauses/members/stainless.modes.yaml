# The ways in which a stainless tie, beam or column can fail in fire.
document: Design Manual for Structural Stainless Steel, 3rd edition
group: stainless
chapter: verification
weight: supporting
uses: {shape: section.shape, M_z_fi_Ed: beam_column.M_z_fi_Ed}
clauses:
  all_modes:
    ref: "7.4"
    title: Highest utilisation of the stainless member
    symbol: U_{max}
    internal: true
    at_least: 0
    modes:
      Flexural buckling:
        not_relevant:
          - when: member != "column"
            why: The member is not in compression.
        checked_by: utilisation_buckling
      Cross-section:
        not_relevant:
          - when: member == "column" and bending == "absent"
            why: With no moment, buckling governs.
        checked_by: utilisation_section
      Net section:
        not_relevant:
          - when: member != "tie"
            why: The member is not a tie.
          - when: tie.net_section == "whole"
            why: The case states that no holes or threads weaken the tie.
          - when: tie.net_section == "bolted"
            why: Each hole holds a bolt, and the added steel keeps the joint cooler than the tie.
        not_checked:
          - when: tie.net_section == "unknown"
            why: The case does not say whether holes or threads weaken the tie. Give tie.weakening or tie.A_net.
        checked_by: utilisation_net
      Eccentric pull on an angle:
        not_relevant:
          - when: member != "tie" or not (given(shape) and shape == "angle")
            why: The member is not an angle in tension.
        not_checked: An angle joined by one leg also bends, and no rule for that is held.
      Shear:
        not_relevant:
          - when: shear_source == "none"
            why: There is no shear force or moment about the major axis.
          - when: shear_source in ("stated", "end_moments") and V_fi_Ed == 0
            why: The shear force is zero.
        not_checked:
          - when: shear_source == "unknown"
            why: The case gives a moment alone. Give beam.V_fi_Ed, or ask for member.utilisation.
        checked_by: shear_ratio_fi
      Shear across the flanges:
        not_relevant:
          - when: member == "beam" or M_z_fi_Ed == 0
            why: There is no moment about the minor axis.
        not_checked: No rule is held for the shear that goes with a moment about the minor axis.
      Lateral-torsional buckling:
        not_relevant:
          - when: bending == "absent"
            why: There is no moment.
          - when: given(beam.restraint) and beam.restraint == "restrained"
            why: The case states that the compression flange is held along its length.
          - when: >-
              shape in ("chs", "round_bar") or shape != "angle" and (M_y_fi_Ed == 0 or section.h <= section.b
              and shape in ("rhs", "welded_box")) and (member == "beam" or M_z_fi_Ed == 0 or section.h >= section.b)
            why: The section is no stiffer in the plane of bending than across it.
        not_checked: No rule is held for stainless steel. It can govern an open section, or a deep hollow one that is long.
      Local buckling:
        not_relevant:
          - when: member == "tie" and bending == "absent"
            why: The whole section is in tension.
          - when: section_class <= 3
            why: The section is of class 1, 2 or 3.
        not_checked: No rule is held for stainless sections of class 4.
      Torsional buckling:
        not_relevant:
          - when: member != "column"
            why: The member is not in compression.
          - when: given(shape) and shape in ("rhs", "chs", "welded_box", "round_bar")
            why: The section is closed or solid, and stiff in torsion.
          - when: >-
              given(shape) and shape in ("rolled_I", "welded_I", "flat_bar") and not (given(column.L)
              and (given(column.L_cr_z) and column.L_cr_z < column.L or given(column.L_fi_z) and column.L_fi_z < 0.5 * column.L))
            why: The section is doubly symmetric, and is held against twist wherever it is held sideways.
        not_checked: It can govern an open section that is not doubly symmetric, or is braced sideways but free to twist.
      Web at supports, point loads and openings:
        not_relevant:
          - when: member != "beam" and shear_source != "stated"
            why: No load acts across the member.
          - when: given(shape) and shape in ("round_bar", "flat_bar")
            why: The section is solid.
        not_checked: No rule is held for local forces on the web, or for openings in it.
      Connections:
        not_checked: They are verified apart from the member, and no rule for stainless bolts or welds is held.
    subject_to: [loading, shear_alone]
    examples:
      - given: {member.kind: column, shape: chs, section.d: 100 mm, section.t: 5 mm, steel.grade: "304", steel.f_y: 210 MPa,
                member.L: 3 m, loads.N_fi_Ed: 80 kN, heating.theta_a_max: 600 degC}
        expect: 0.671
        source: Independent calculation, 80 kN on 119.2 kN
      - given: {member.kind: beam, shape: rhs, section.h: 150 mm, section.b: 100 mm, section.t: 6 mm, steel.grade: "316",
                member.L: 4 m, loads.q_fi_Ed: 2 kN/m, heating.theta_a_max: 600 degC}
        not_checked: Lateral-torsional
        source: The section is deeper than it is wide
      - given: {member.kind: beam, shape: rhs, section.h: 150 mm, section.b: 50 mm, section.t: 6 mm, steel.grade: "316",
                member.L: 4 m, loads.q_fi_Ed: 2 kN/m, heating.theta_a_max: 600 degC}
        verdict: outside_scope
        source: The section is three times as deep as it is wide
