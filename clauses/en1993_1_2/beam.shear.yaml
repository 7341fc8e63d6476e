# Shear in a beam in fire, and what it takes from the bending resistance.
document: EN 1993-1-2:2005
group: beam
chapter: resistance
weight: supporting
uses: {A_v: section.A_v_z, f_y: steel.f_y, gamma_M_fi: factors.gamma_M_fi}
clauses:
  V_fi_0_Rd:
    ref: 4.2.3.3
    title: Shear resistance at the start of the fire
    weight: main
    unit: kN
    above: 0 kN
    cases:
      - when: web_in_shear == "slender" and (given(section.shape) or given(A_w))
        then: chi_w(lambda_bar_w) * A_w * f_y / (sqrt(3) * gamma_M_fi)
        ref: EN 1993-1-5:2006, 5.2
      - when: web_in_shear == "slender"
        then: chi_w(lambda_bar_w) * A_v * f_y / (sqrt(3) * gamma_M_fi)
        ref: EN 1993-1-5:2006, 5.2
        note: The shear area stands in for that of the web, which may be less.
      - otherwise: A_v * f_y / (sqrt(3) * gamma_M_fi)
    warn:
      - when: web_in_shear == "slender" and not (given(section.shape) or given(A_w))
        limits: web_slenderness
        text: The web can buckle in shear, and its own area is not known. Give the section.
      - when: web_in_shear == "unknown" and not given(V_fi_0_Rd)
        text: Shear buckling of the web is not checked. Give the section, or beam.web_slenderness.
    subject_to: [steel.carbon_steel_scope]
    examples:
      - given: {section.shape: welded_I, section.h_w: 864 mm, section.t_w: 8 mm, f_y: 235 MPa}
        expect: 622.7 kN
        source: Closed form, with χ = 0.664
      - {given: {A_v: 6000 mm^2, f_y: 355 MPa}, expect: 1230 kN, warned: not checked, source: Closed form}
      - {given: {A_v: 6000 mm^2, f_y: 355 MPa, web_slenderness: 55}, verdict: outside_scope, source: "Closed form, the limit is 49.8"}
      - given: {A_v: 6000 mm^2, f_y: 355 MPa, web_slenderness: 120}
        expect: 598 kN
        verdict: outside_scope
        source: Closed form, with χ = 0.83 / 1.707
      - given: {A_v: 6000 mm^2, A_w: 5880 mm^2, f_y: 355 MPa, web_slenderness: 120}
        expect: 586 kN
        verdict: none
        source: Closed form, with χ = 0.83 / 1.707

  V_fi_t_Rd:
    ref: 4.2.3.3, 4.2.3.4
    title: Shear resistance in fire
    weight: main
    note: The web is at the temperature of the section. κ1 and κ2 do not apply.
    unit: kN
    at_least: 0 kN
    cases:
      - when: web_in_shear == "slender"
        then: k_theta * V_fi_0_Rd * chi_w_fi / chi_w(lambda_bar_w)
        ref: EN 1993-1-5:2006, 5.2
      - otherwise: k_theta * V_fi_0_Rd
    warn:
      - when: web_in_shear == "slender"
        text: The resistance to shear buckling counts on stiffeners or end plates at the supports, which are not checked.
        leaves_unchecked: Stiffeners at the supports
    examples:
      - given: {section.name: UB 533x210x82, steel.grade: S355, heating.theta_a_max: 700 degC}
        expect: 190.6 kN
        source: Closed form, 0.839 × 0.23 × 501.9 × 9.6 × 355 / √3
      - given: {section.name: IPE 300, steel.grade: S235, heating.theta_a_max: 600 degC}
        expect: 163.8 kN
        source: Closed form, 0.47 × 2568 × 235 / √3

  utilisation_shear:
    ref: 4.2.1 (4.1)
    title: Utilisation in shear
    chapter: verification
    weight: main
    symbol: U_{V}
    at_least: 0
    formula: V_fi_Ed / V_fi_t_Rd

  shear_interaction:
    ref: 4.2.3.3
    title: Web temperature for the interaction of shear with bending
    chapter: verification
    symbol: web
    input: The standard does not say whether κ2 counts here. Uniform is the safer reading.
    choices:
      cooler_support: The web shares the cooler support that κ2 stands for
      uniform: The web is at the temperature of the span
    words: {cooler_support: cooler at the support, uniform: as hot as in the span}
    default: cooler_support

  kappa_V:
    ref: 4.2.3.3
    title: Adaptation factor in the interaction of shear with bending
    chapter: verification
    internal: true
    cases:
      - when: section.class_bending <= 3 and kappa_2 < 1 and loading == "plain" and shear_interaction == "cooler_support"
        then: kappa_2
        note: >-
          A reading, not a rule of the standard. κ2 counts, since a support is cooler over its whole depth. κ1 does
          not, since a slab cools the top flange and not the web.
      - otherwise: 1

  rho_fi:
    ref: 4.2.3.3
    title: Loss of web strength to shear in fire
    chapter: verification
    weight: main
    at_least: 0
    at_most: 1
    cases:
      - when: utilisation_shear <= 0.5
        then: 0
      - otherwise: rho(max(kappa_V * utilisation_shear, mu_0_V))
        note: The interaction of EN 1993-1-1, 6.2.8, with the shear force and resistance in fire.
    warn:
      - when: utilisation_shear > 0.5 and kappa_V < 1
        text: >-
          Shear exceeds half its resistance at the support, and its interaction with bending counts on κ2. That is a
          reading which the standard does not state. Give beam.shear_interaction as uniform for the safer one.
    examples:
      - {given: {utilisation_shear: 0.5}, expect: 0, source: Closed form}
      - given: {utilisation_shear: 0.9, mu_0_V: 0.2, section.class_bending: 1, heating.sides: 3}
        expect: 0.64
        source: Closed form, (2 × 0.9 − 1)², which a slab does not lower
      - given: {utilisation_shear: 0.9, mu_0_V: 0.2, section.class_bending: 1, support: fixed}
        expect: 0.2809
        warned: counts on κ2
        source: Closed form, (2 × 0.85 × 0.9 − 1)²
      - given: {utilisation_shear: 0.9, mu_0_V: 0.9, section.class_bending: 1, support: fixed}
        expect: 0.64
        source: Closed form; κ2 does not help a cold web
      - given: {utilisation_shear: 0.9, mu_0_V: 0.2, section.class_bending: 1, support: fixed, shear_interaction: uniform}
        expect: 0.64
        source: Closed form
