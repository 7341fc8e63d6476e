format: 1
title: Boarded tie, with a temperature from a nomogram
notes: >-
  A made-up submission that is sound. It rounds the thickness up to a board, and reads the steel temperature from a
  nomogram, for which it is allowed 15 K.
given:
  section:
    name: HE 120 A
  steel:
    grade: S355
  loads:
    N_fi_Ed: 313 kN
  fire:
    curve: standard
    duration: R60
  heating:
    sides: 4
  protection:
    kind: box
    d_p: 15 mm              # the board that the submission chooses
    lambda_p: 0.2 W/(m K)
    rho_p: 800 kg/m^3
    c_p: 1700 J/(kg K)
claimed:
  tie.d_p_required: 15 mm
  heating.theta_a_max: 635 °C ± 15 K
  steel.k_y_theta: 0.386
  tie.N_fi_theta_Rd: 347 kN
  tie.utilisation: 0.902
  verdict: pass
