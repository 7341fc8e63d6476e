# A composite perimeter beam: its least shear connection, and the temperature at which its own resistance runs out.
document: MACS+ design guide
group: perimeter
uses:
  h_1: deck.h_1
  h_2: deck.h_2
  f_c: concrete.f_ck
  gamma_c: factors.gamma_M_fi_c
chapter: verification
weight: supporting
clauses:
  least_connection:
    document: EN 1994-1-1:2004
    ref: 6.6.1.2
    title: Least degree of shear connection
    symbol: η_{min}
    internal: true
    arguments: {span: m, strength: MPa}
    formula: min(max(1 - 355 MPa / strength * (0.75 - 0.03 * span / 1 m), 0.4), 1)
    examples:
      - {given: {span: 9 m, strength: 355 MPa}, expect: 0.52, source: "Closed form; MACS+ Figure 5-19 flags 51 %"}
      - {given: {span: 6 m, strength: 235 MPa}, expect: 0.4, source: Closed form}
      - {given: {span: 30 m, strength: 355 MPa}, expect: 1, source: Closed form}

  critical_from:
    title: Rule for the critical temperature of a composite perimeter beam
    symbol: rule
    input: Eq. 4.22 mostly gives the lower temperature. The beam's own resistance comes close to the MACS+ software.
    choices:
      utilisation: Eq. 4.22 of EN 1993-1-2, from the degree of utilisation
      resistance: The resistance of the composite beam as its steel heats
    words: {utilisation: degree of utilisation, resistance: resistance of the heated beam}
    default: utilisation

  theta:
    title: Trial temperature of the perimeter beam
    symbol: θ_{b}
    internal: true
    input: The search for the critical temperature sets it.
    unit: degC
    at_least: 20 degC
    at_most: 1200 degC

  k_y:
    ref: 5.1.1, step 9
    title: Reduction factor for the perimeter beam
    symbol: k_{y,b}
    internal: true
    note: The whole section is as hot as its bottom flange.
    formula: steel.k_y(theta)

  theta_stud:
    ref: 5.1.1, step 9
    title: Temperature of the studs of the perimeter beam
    symbol: θ_{v,b}
    internal: true
    unit: degC
    formula: max(0.8 * theta, 20)
    read_in: {theta: degC}

  N_c_full:
    ref: 5.1.1, step 9
    title: Compressive resistance of the slab over the perimeter beam
    symbol: N_{c,max,b}
    internal: true
    unit: kN
    formula: 0.85 * f_c / gamma_c * b_eff * h_1

  N_c_theta:
    ref: 5.1.1, step 9
    title: Force in the slab over the heated beam
    symbol: N_{c,θ}
    internal: true
    note: The least of what the steel, the slab and the studs carry.
    unit: kN
    formula: >-
      min(k_y * N_a, N_c_full, n_c * steel.k_y(theta_stud) * factors.gamma_V / factors.gamma_M_fi_v * min(N_a, N_c_full))

  h_u_theta:
    ref: 5.1.1, step 9
    title: Depth of the concrete in compression over the heated beam, with full connection
    symbol: h_{u,θ}
    internal: true
    unit: mm
    formula: min(k_y * N_a / N_c_full, 1) * h_1

  M_fi_theta_Rd:
    ref: 5.1.1, step 9
    title: Moment resistance of the heated perimeter beam
    weight: main
    internal: true
    note: >-
      The guide's rule for its unprotected beams, with the concrete at full strength. Partial connection takes the
      straight line of EN 1994-1-1, 6.2.1.3.
    unit: kN*m
    formula: k_y * M_a_Rd + N_c_theta * (h / 2 + h_1 + h_2 - h_u_theta / 2 - M_a_Rd / N_a)
    examples:
      - given: {name: IPE 400, f_y: 355 MPa, n_c: 0.51, f_c: 25 MPa, b_eff: 2250 mm, h_1: 72 mm, h_2: 58 mm, theta: 600 degC}
        expect: 444.3 kN*m
        source: Closed form; 1409 kN on a lever arm of 315.3 mm

  theta_resisted:
    ref: 3.2.4
    title: Temperature at which the resistance of the composite beam falls to its load
    symbol: θ_{Rd,b}
    weight: main
    internal: true
    unit: degC
    rounding: member.theta_fail
    solve:
      vary: theta
      from: 20 degC
      to: 1199 degC
      until: max(M_fi_Sd / M_fi_theta_Rd, V_fi_Sd / (k_y * V_fi_0_Rd)) >= 1
      if_never: The load is too small to fail the beam below 1200 °C. Remove perimeter.critical_from.
    requires:
      - holds: not (given(mu_0) or given(M_fi_0_Rd))
        text: A given utilisation or moment resistance says nothing of the heated beam. Remove it, or perimeter.critical_from.
    warn:
      - when: steel.k_y(theta_resisted) * N_a > N_c_full / 2
        text: >-
          The compression reaches the lower half of the concrete above the ribs, which the fire weakens. Confirm the
          resistance, or remove perimeter.critical_from.
        leaves_unchecked: Hot concrete over a perimeter beam
    examples:
      - given: {name: IPE 400, f_y: 355 MPa, n_c: 0.51, f_c: 25 MPa, b_eff: 2250 mm, h_1: 72 mm, h_2: 58 mm, L: 9 m,
                M_fi_Sd: 441.43 kN*m, A: 8068 mm^2}
        expect: 594 degC
        source: MACS+ Figure 5-19, with no root fillets
      - given: {name: IPE 400, f_y: 355 MPa, n_c: 1, f_c: 25 MPa, b_eff: 1000 mm, h_1: 72 mm, h_2: 58 mm, L: 9 m,
                M_fi_Sd: 500 kN*m}
        warned: lower half
        source: The slab is narrow
      - {given: {mu_0: 0.5, M_fi_Sd: 1 kN*m, V_fi_Sd: 100 kN, V_fi_0_Rd: 200 kN, k_y: 0.4, M_fi_theta_Rd: 2 kN*m},
         refused: says nothing, source: It holds for time zero}
