# One bolt in fire.
document: EN 1993-1-2:2005
group: bolt
chapter: resistance
weight: supporting
uses: {gamma_M2: factors.gamma_M2, gamma_M_fi: factors.gamma_M_fi}
clauses:
  F_v_fi_Ed:
    title: Shear force on the bolt in fire
    chapter: actions
    input: On the most loaded bolt, over all its shear planes. Write 0 kN if there is none.
    unit: kN
    at_least: 0 kN
    at_most: 10 MN
    action: force
    object: bolt

  F_t_fi_Ed:
    title: Tension in the bolt in fire
    chapter: actions
    input: With any prying force. Write 0 kN if there is none.
    unit: kN
    at_least: 0 kN
    at_most: 10 MN
    action: force
    object: bolt

  k_b_theta:
    ref: Table D.1
    title: Reduction factor for the bolt
    weight: main
    at_least: 0
    at_most: 1
    formula: joint.table_D_1.k_b(joint.theta)
    requires:
      - holds: joint.theta < 1000 degC
        text: At 1000 °C a bolt has no strength left, so the joint fails. Protect it.
    scope:
      - holds: steel.family == "carbon"
        text: Annex D is for carbon steel.
    examples:
      - {given: {joint.theta: 550 degC}, expect: 0.385, source: Closed form}
      - {given: {joint.theta: 1000 degC}, refused: no strength left, source: Table D.1}

  F_v_t_Rd:
    ref: D.1
    title: Shear resistance of the bolt in fire
    weight: main
    source: Not checked against the standard or a published example
    status: U
    note: A slip-resistant joint is taken to have slipped, so it too works in shear and bearing.
    unit: kN
    above: 0 kN
    formula: F_v_Rd * k_b_theta * gamma_M2 / gamma_M_fi
    examples:
      - {given: {F_v_Rd: 100 kN, joint.theta: 500 degC}, expect: 68.75 kN, source: Closed form}

  F_b_t_Rd:
    ref: D.1
    title: Bearing resistance of the bolt in fire
    weight: main
    source: Not checked against the standard or a published example
    status: U
    unit: kN
    above: 0 kN
    formula: F_b_Rd * k_b_theta * gamma_M2 / gamma_M_fi
    examples:
      - {given: {F_b_Rd: 100 kN, joint.theta: 500 degC}, expect: 68.75 kN, source: Closed form}

  F_ten_t_Rd:
    ref: D.1
    title: Tension resistance of the bolt in fire
    weight: main
    source: Not checked against the standard or a published example
    status: U
    unit: kN
    above: 0 kN
    formula: F_t_Rd * k_b_theta * gamma_M2 / gamma_M_fi
    examples:
      - {given: {F_t_Rd: 100 kN, joint.theta: 500 degC}, expect: 68.75 kN, source: Closed form}

  utilisation:
    ref: D.1
    title: Utilisation of the bolt in fire
    chapter: verification
    weight: main
    symbol: U_{bolt}
    at_least: 0
    cases:
      - when: F_t_fi_Ed == 0
        then: F_v_fi_Ed / min(F_v_t_Rd, F_b_t_Rd)
      - when: F_v_fi_Ed == 0
        then: F_t_fi_Ed / F_ten_t_Rd
      - otherwise: max(F_v_fi_Ed / F_v_t_Rd + F_t_fi_Ed / (1.4 * F_ten_t_Rd), F_v_fi_Ed / F_b_t_Rd, F_t_fi_Ed / F_ten_t_Rd)
        note: Shear with tension follows EN 1993-1-8 Table 3.4, with the resistances in fire.
    check: utilisation <= 1
    modes_of: all_modes
    object: bolt
    examples:
      - given: {F_v_fi_Ed: 44 kN, F_t_fi_Ed: 0 kN, F_v_t_Rd: 50 kN, F_b_t_Rd: 40 kN}
        expect: 1.1
        verdict: fail
        source: Closed form
      - given: {F_v_fi_Ed: 0 kN, F_t_fi_Ed: 30 kN, F_ten_t_Rd: 60 kN}
        expect: 0.5
        verdict: pass
        not_checked: Punching
        source: Closed form
      - given: {F_v_fi_Ed: 30 kN, F_t_fi_Ed: 42 kN, F_v_t_Rd: 50 kN, F_b_t_Rd: 80 kN, F_ten_t_Rd: 60 kN}
        expect: 1.1
        verdict: fail
        source: Closed form

  theta_fail:
    ref: Annex D
    title: Temperature of the bolt at which it fails
    chapter: verification
    weight: main
    unit: degC
    rounding: member.theta_fail
    solve:
      vary: joint.theta
      from: 20 degC
      to: 999 degC
      until: utilisation >= 1
      if_at_start: The bolt already fails at 20 °C, so it has no failure temperature. Choose a larger one.
      if_never: The load is too small to fail the bolt below 1000 °C. Check the loads.
    examples:
      - given: {F_v_fi_Ed: 0 kN, F_t_fi_Ed: 68.75 kN, F_t_Rd: 100 kN}
        expect: 500 degC
        source: Closed form
