# Axial force with bending in fire.
document: Design Manual for Structural Stainless Steel, 3rd edition
group: stainless
chapter: verification
weight: supporting
uses:
  A: section.A
  f_y: steel.f_y
  gamma_M_fi: factors.gamma_M_fi
  N_fi_Ed: loads.N_fi_Ed
  M_z_fi_Ed: beam_column.M_z_fi_Ed
  beta_M_y: beam_column.beta_M_y
  beta_M_z: beam_column.beta_M_z
clauses:
  mu_y:
    ref: Eq. 7.29
    title: Auxiliary value for bending about the major axis
    weight: main
    note: The Design Manual keeps the original wording of EN 1993-1-2.
    formula: min((1.2 * beta_M_y - 3) * lambda_bar_y_theta + 0.44 * beta_M_y - 0.29, 0.8)
    examples:
      - given: {beta_M_y: 1.8, lambda_bar_y_theta: 0.681}
        expect: -0.07
        source: SCI stainless design example 10

  mu_z:
    ref: "7.4"
    title: Auxiliary value for bending about the minor axis
    note: >-
      The bound of 1.1 on the slenderness is read as a limit of validity, not as a cap, which is on the safe side.
    formula: min((2 * beta_M_z - 5) * lambda_bar_z_theta + 0.44 * beta_M_z - 0.29, 0.8)
    source: The original wording of EN 1993-1-2, from a secondary source
    status: R
    scope:
      - holds: lambda_bar_z_theta <= 1.1
        text: With bending about the minor axis, the rule covers a slenderness in fire up to 1.1.
    examples:
      - given: {beta_M_z: 1.8, lambda_bar_z_theta: 1}
        expect: -0.898
        source: Closed form
      - given: {beta_M_z: 1.8, lambda_bar_z_theta: 1.2}
        expect: -1.178
        verdict: outside_scope
        source: Closed form

  k_y_fi:
    ref: Eq. 7.28
    title: Interaction factor for the major axis in fire
    weight: main
    note: The floor of zero keeps a moment from offsetting the axial force.
    formula: max(min(1 - mu_y * N_fi_Ed / (chi_y_fi * A * k_02 * f_y / gamma_M_fi), 3), 0)
    at_least: 0
    examples:
      - given: {mu_y: -0.07, N_fi_Ed: 13 kN, chi_y_fi: 0.818, k_02: 0.377, A: 1500 mm^2, f_y: 220 MPa}
        expect: 1.009
        source: SCI stainless design example 10

  k_z_fi:
    ref: "7.4"
    title: Interaction factor for the minor axis in fire
    weight: main
    source: The form for the major axis in the SCI example, taken for the minor axis
    status: U
    note: The floor of zero keeps a moment from offsetting the axial force.
    formula: max(min(1 - mu_z * N_fi_Ed / (chi_z_fi * A * k_02 * f_y / gamma_M_fi), 3), 0)
    at_least: 0
    examples:
      - given: {mu_z: -0.07, N_fi_Ed: 13 kN, chi_z_fi: 0.818, k_02: 0.377, A: 1500 mm^2, f_y: 220 MPa}
        expect: 1.009
        source: Closed form

  n_fi:
    ref: Eq. 7.24
    title: Axial force term in fire
    weight: main
    cases:
      - when: member == "tie"
        then: N_fi_Ed / N_fi_t_Rd
        ref: "7.4"
      - otherwise: N_fi_Ed / N_b_fi_t_Rd
    at_least: 0
    examples:
      - given: {N_fi_Ed: 13 kN, N_b_fi_t_Rd: 59.3 kN}
        expect: 0.219
        source: SCI stainless design example 10
      - given: {member: tie, N_fi_Ed: 50 kN, N_fi_t_Rd: 200 kN}
        expect: 0.25
        source: Closed form

  m_y_fi:
    ref: Eq. 7.24
    title: Major-axis moment term in fire
    weight: main
    cases:
      - when: M_y_fi_Ed <= 0
        then: 0
      - when: member == "column"
        then: k_y_fi * M_y_fi_Ed / M_fi_t_Rd
      - otherwise: M_y_fi_Ed / M_fi_t_Rd
        ref: "7.4"
    at_least: 0
    examples:
      - given: {k_y_fi: 1.009, M_y_fi_Ed: 1.82 kNm, M_fi_t_Rd: 4.99 kNm}
        expect: 0.368
        source: SCI stainless design example 10
      - given: {member: tie, M_y_fi_Ed: 1 kNm, M_fi_t_Rd: 4 kNm}
        expect: 0.25
        source: Closed form

  m_z_fi:
    ref: Eq. 7.24
    title: Minor-axis moment term in fire
    cases:
      - when: M_z_fi_Ed <= 0
        then: 0
      - when: member == "column"
        then: k_z_fi * M_z_fi_Ed / M_z_fi_t_Rd
      - otherwise: M_z_fi_Ed / M_z_fi_t_Rd
        ref: "7.4"
    at_least: 0
    requires:
      - holds: not (given(M_z_Ed) and M_z_Ed > 0) or given(M_z_fi_Ed) or given(column.e_z)
        text: There is a moment about the minor axis at 20 °C, but none in fire. Give beam_column.M_z_fi_Ed.
    scope:
      - holds: not given(M_z_Ed) or given(M_z_fi_Ed) or M_z_Ed <= 1.02 * N_Ed_known * column.e_z
        limits: M_z_Ed
        text: >-
          The loads and column.e_z do not explain the moment given at 20 °C, and the moment in fire follows from them
          alone. Give beam_column.M_z_fi_Ed, such as η_fi times the moment at 20 °C.
      - holds: not (given(M_z_Ed) and given(M_z_fi_Ed)) or M_z_Ed <= 10 * M_z_fi_Ed
        limits: M_z_Ed
        text: The moment given for fire is under a tenth of the one at 20 °C. Check both.
      - holds: not (given(column.e_z) and given(M_z_fi_Ed)) or N_fi_Ed * column.e_z <= 1.02 * M_z_fi_Ed
        limits: column.e_z
        text: The moment given is taken as the whole moment, but the eccentricity alone gives more. Check both.
    examples:
      - {given: {N_fi_Ed: 13 kN, column.e_z: 50 mm, M_z_fi_Ed: 0 kNm}, verdict: outside_scope, source: Closed form}
      - given: {N_fi_Ed: 13 kN, loads.N_Ed: 20 kN, column.e_z: 0 mm, M_z_Ed: 1 kNm}
        verdict: outside_scope
        source: No load is silently zero
      - given: {k_z_fi: 1.009, M_z_fi_Ed: 1.82 kNm, M_z_fi_t_Rd: 4.99 kNm}
        expect: 0.368
        source: Closed form
      - given: {member: tie, M_z_fi_Ed: 1 kNm, M_z_fi_t_Rd: 4 kNm}
        expect: 0.25
        source: Closed form
      - given: {N_fi_Ed: 13 kN, M_z_Ed: 1 kNm}
        refused: none in fire
        source: No load is silently zero

  shear_ratio_fi:
    ref: "7.4"
    title: Utilisation in shear in fire
    weight: main
    symbol: U_{V}
    formula: V_fi_Ed / V_fi_t_Rd
    at_least: 0
    scope:
      - holds: shear_ratio_fi <= 0.5 or shear_ratio_fi > 1
        text: Above half the shear resistance the moment resistance falls, which is not covered.
    examples:
      - given: {beam.V_fi_Ed: 20 kN, V_fi_t_Rd: 100 kN}
        expect: 0.2
        source: Closed form
      - given: {beam.V_fi_Ed: 60 kN, V_fi_t_Rd: 100 kN}
        expect: 0.6
        verdict: outside_scope
        source: Closed form

  utilisation_buckling:
    ref: Eq. 7.24
    title: Interaction for flexural buckling in fire
    weight: main
    symbol: U_{b}
    internal: true
    at_least: 0
    formula: n_fi + m_y_fi + m_z_fi

  utilisation_section:
    ref: "7.4"
    title: Interaction at the most loaded section in fire
    weight: main
    symbol: U_{sec}
    internal: true
    at_least: 0
    cases:
      - when: member == "beam"
        then: m_y_fi
      - when: member == "tie"
        then: n_fi + m_y_fi + m_z_fi
      - when: M_z_fi_Ed == 0
        then: N_fi_Ed / N_c_fi_Rd + M_y_fi_Ed / M_fi_t_Rd
        note: The linear sum, without buckling.
      - when: M_y_fi_Ed == 0
        then: N_fi_Ed / N_c_fi_Rd + M_z_fi_Ed / M_z_fi_t_Rd
        note: The linear sum, without buckling.
      - otherwise: N_fi_Ed / N_c_fi_Rd + M_y_fi_Ed / M_fi_t_Rd + M_z_fi_Ed / M_z_fi_t_Rd
        note: The linear sum, without buckling.
    examples:
      - given: {N_fi_Ed: 170 kN, N_c_fi_Rd: 440 kN, M_y_fi_Ed: 15 kNm, M_fi_t_Rd: 20.3 kNm}
        expect: 1.125
        source: Closed form
      - given: {N_fi_Ed: 100 kN, N_c_fi_Rd: 400 kN, M_z_fi_Ed: 5 kNm, M_z_fi_t_Rd: 10 kNm}
        expect: 0.75
        source: Closed form
      - given: {N_fi_Ed: 100 kN, N_c_fi_Rd: 400 kN, M_y_fi_Ed: 2 kNm, M_fi_t_Rd: 20 kNm, M_z_fi_Ed: 5 kNm, M_z_fi_t_Rd: 10 kNm}
        expect: 0.85
        source: Closed form

  utilisation_net:
    ref: "7.4"
    title: Interaction at the net section of the tie in fire
    weight: main
    symbol: U_{net}
    internal: true
    note: A reading. The net section takes the same strength as the gross one.
    at_least: 0
    formula: n_fi * A / tie.A_net + m_y_fi + m_z_fi

  utilisation_direct:
    ref: Eq. 7.24
    title: Utilisation under the axial force and the moments in fire
    symbol: U_{NM}
    internal: true
    at_least: 0
    cases:
      - when: member == "column" and bending == "absent"
        then: utilisation_buckling
      - when: member == "column"
        then: max(utilisation_buckling, utilisation_section)
      - when: member == "tie" and tie.net_section == "counts"
        then: max(utilisation_section, utilisation_net)
        ref: "7.4"
      - otherwise: utilisation_section
        ref: "7.4"

  shear_alone:
    ref: "7.4"
    title: Shear forces that the case may give without a moment
    internal: true
    note: A shear force over the whole length means end moments of at least V·L/2.
    scope:
      - holds: >-
          not given(beam.V_fi_Ed) or bending == "present" or beam.V_fi_Ed == 0 kN or max(n_fi, shear_ratio_fi) > 1.001
          or n_fi + beam.V_fi_Ed * column.L / 2 / M_fi_t_Rd <= 1
        limits: beam.V_fi_Ed
        text: The moment that goes with this shear force could govern, and the case gives none. Give beam_column.M_y_fi_Ed.
    examples:
      - given: {beam.V_fi_Ed: 10 kN, column.L: 4 m, N_fi_Ed: 10 kN, n_fi: 0.5, shear_ratio_fi: 0.1, M_fi_t_Rd: 20 kN*m}
        verdict: outside_scope
        source: Closed form, 0.5 + 20 kNm on 20 kNm

  terms_alone:
    ref: Eq. 7.24
    title: Whether the case gives the terms of the interaction in place of the forces
    internal: true
    choices: ["yes", "no"]
    cases:
      - when: >-
          given(n_fi) and given(m_y_fi) and member != "beam" and loads.has_axial_force == "no"
          and loads.has_line_load == "no" and not (given(member.kind) or given(N_fi_Ed) or given(M_y_fi_Ed)
          or given(beam.M_fi_Ed) or given(beam.V_fi_Ed) or given(tie.A_net) or given(column.e_y) or given(column.e_z)
          or given(shear_ratio_fi) or given(utilisation_section) or given(utilisation_net) or given(utilisation_direct))
        then: '"yes"'
      - otherwise: '"no"'

  utilisation:
    ref: Eq. 7.24
    title: Utilisation of the stainless member in fire
    weight: main
    symbol: U
    cases:
      - when: terms_alone == "yes" and member == "column"
        then: utilisation_buckling
      - when: terms_alone == "yes"
        then: utilisation_section
        ref: "7.4"
      - when: shear_source in ("stated", "end_moments")
        then: max(utilisation_direct, shear_ratio_fi)
        ref: "7.4"
      - otherwise: utilisation_direct
    at_least: 0
    check: utilisation <= 1
    subject_to: [loading, shear_alone]
    modes_of: all_modes
    examples:
      - given: {steel.grade: "304", n_fi: 0.219, m_y_fi: 0.368, N_fi_Ed: 13 kN, N_c_fi_Rd: 171 kN, M_y_fi_Ed: 1.82 kNm,
                M_fi_t_Rd: 4.99 kNm}
        expect: 0.587
        verdict: pass
        source: SCI stainless design example 10
      - given: {steel.grade: "304", n_fi: 0.5, N_fi_Ed: 13 kN, beam.V_fi_Ed: 60 kN, V_fi_t_Rd: 50 kN}
        expect: 1.2
        source: Closed form; shear governs the column
      - given: {steel.grade: "304", member: beam, m_y_fi: 1.1, shear_ratio_fi: 0.2}
        expect: 1.1
        verdict: fail
        source: Closed form
      - given: {steel.grade: "304", member: tie, N_fi_Ed: 50 kN, N_fi_t_Rd: 100 kN, m_y_fi: 0.2, m_z_fi: 0.1}
        expect: 0.8
        source: Closed form
      - given: {steel.grade: "304", member: tie, N_fi_Ed: 90 kN, N_fi_t_Rd: 100 kN, A: 1000 mm^2, tie.A_net: 750 mm^2}
        expect: 1.2
        verdict: fail
        source: Closed form, on the net section
      - given: {steel.grade: "304", member: beam, m_y_fi: 0.5, shear_ratio_fi: 0.2, loads.permanent_forces: [{G_k: 10 kN}]}
        verdict: outside_scope
        source: No load is silently zero
      - given: {steel.grade: "304", n_fi: 0.219, m_y_fi: 0.368, M_z_fi_Ed: 0 kNm}
        expect: 0.587
        not_checked: Cross-section
        source: SCI stainless design example 10, from its terms alone
      - given: {steel.grade: "304", member: tie, n_fi: 0.5, m_y_fi: 0.2, m_z_fi: 0.1}
        expect: 0.8
        not_checked: Shear
        source: Closed form
      - given: {steel.grade: "304", section.name: UPN 200, n_fi: 0.3, m_y_fi: 0.3, m_z_fi: 0}
        not_checked: Torsional buckling
        source: A channel is not doubly symmetric
      - given: {steel.grade: "304", n_fi: 0.3, m_y_fi: 0.3, m_z_fi: 0, shear_ratio_fi: 1.4}
        refused: missing
        source: No given ratio is dropped
      - given: {steel.grade: "304", n_fi: 0.3, m_y_fi: 0, m_z_fi: 0, column.e_y: 500 mm}
        refused: missing
        source: No load is silently zero
