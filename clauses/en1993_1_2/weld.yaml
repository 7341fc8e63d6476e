# A weld in fire.
document: EN 1993-1-2:2005
group: weld
chapter: resistance
weight: supporting
uses: {gamma_M2: factors.gamma_M2, gamma_M_fi: factors.gamma_M_fi}
clauses:
  kind:
    title: Kind of weld
    symbol: weld
    chapter: member
    input: Treat a partial penetration butt weld as a fillet weld.
    choices:
      fillet: A fillet weld
      butt: A full penetration butt weld in tension or compression
    words: {fillet: fillet weld, butt: butt weld}
    default: fillet

  F_fi_Ed:
    title: Force on the weld in fire
    chapter: actions
    input: The resultant, spread evenly over the effective length.
    unit: kN
    at_least: 0 kN
    at_most: 1000 MN
    action: force
    object: weld

  k_w_theta:
    ref: Table D.1
    title: Reduction factor for the weld
    weight: main
    at_least: 0
    at_most: 1
    formula: joint.table_D_1.k_w(joint.theta)
    requires:
      - holds: joint.theta < 1000 degC
        text: At 1000 °C a weld has no strength left, so the joint fails. Protect it.
    examples:
      - {given: {joint.theta: 550 degC}, expect: 0.5025, source: Closed form}
      - {given: {joint.theta: 1000 degC}, refused: no strength left, source: Table D.1}

  f_y:
    ref: D.2
    title: Yield strength of the weaker part joined
    chapter: member
    unit: MPa
    at_least: 100 MPa
    at_most: 700 MPa
    cases:
      - when: not given(steel.f_y)
        then: steel.nominal_strengths.f_y(steel.grade, t)
      - when: given(steel.grade)
        then: min(steel.f_y, steel.nominal_strengths.f_y(steel.grade, t))
        note: The yield strength given for the member counts only where it is below the nominal value.
      - otherwise: steel.f_y
    examples:
      - {given: {steel.grade: S355, steel.f_y: 345 MPa, t: 20 mm}, expect: 345 MPa, source: The lower value counts}
      - {given: {steel.f_y: 345 MPa}, expect: 345 MPa, source: As given}

  F_w_t_Rd:
    ref: D.2
    title: Resistance of the weld in fire
    weight: main
    source: Not checked against the standard or a published example
    status: U
    unit: kN
    above: 0 kN
    cases:
      - when: kind == "fillet"
        then: F_w_Rd * k_w_theta * gamma_M2 / gamma_M_fi
      - when: joint.theta <= 700 degC
        then: a * L * steel.k_y(joint.theta) * f_y / gamma_M_fi
        note: >-
          Up to 700 °C a butt weld is as strong as the weaker part. This is its resistance to direct stress, not
          shear.
      - otherwise: a * L * k_w_theta * f_y / gamma_M_fi
        note: >-
          Above 700 °C a butt weld takes the factor of fillet welds. This is its resistance to direct stress, not
          shear.
    scope:
      - holds: steel.family == "carbon"
        text: Annex D is for carbon steel.
    examples:
      - {given: {F_w_Rd: 100 kN, joint.theta: 500 degC}, expect: 78.38 kN, source: Closed form}
      - {given: {kind: butt, a: 10 mm, L: 100 mm, f_y: 235 MPa, joint.theta: 600 degC}, expect: 110.45 kN, source: Closed form}
      - {given: {kind: butt, a: 10 mm, L: 100 mm, f_y: 235 MPa, joint.theta: 800 degC}, expect: 17.39 kN, source: Closed form}
      - given: {kind: butt, a: 10 mm, L: 100 mm, steel.grade: S355, t: 50 mm, joint.theta: 600 degC}
        expect: 157.45 kN
        source: Closed form, 1000 mm² × 0.47 × 335 MPa

  utilisation:
    ref: D.2
    title: Utilisation of the weld in fire
    chapter: verification
    weight: main
    symbol: U_{weld}
    at_least: 0
    formula: F_fi_Ed / F_w_t_Rd
    check: utilisation <= 1
    modes_of: all_modes
    object: weld
    examples:
      - {given: {F_fi_Ed: 110 kN, F_w_t_Rd: 100 kN}, expect: 1.1, verdict: fail, source: Closed form}

  theta_fail:
    ref: Annex D
    title: Temperature of the weld at which it fails
    chapter: verification
    weight: main
    unit: degC
    rounding: member.theta_fail
    solve:
      vary: joint.theta
      from: 20 degC
      to: 999 degC
      until: utilisation >= 1
      if_at_start: The weld already fails at 20 °C, so it has no failure temperature. Choose a larger one.
      if_never: The load is too small to fail the weld below 1000 °C. Check the loads.
    examples:
      - given: {F_fi_Ed: 78.375 kN, F_w_Rd: 100 kN}
        expect: 500 degC
        source: Closed form
