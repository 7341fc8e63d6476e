# What the forms share.
format: 1
sections:
  Member: []
  Loads: [loads, floor, forces]
  Fire: [fire, fire_load, compartment, parametric, annex_AA, localised, heat_release, equivalent, heating, thermal]
  Protection: [protection]
headings: ["Steel members, carbon or stainless", Time and protection, Composite members, Fire and heating]
drawn: [beam.L, beam.M_Ed, beam.M_diagram, beam.M_fi_Ed, beam.V_fi_Ed, beam.restraint, beam.support, column.L,
        column.L_fi, column.storey, column.sway, compartment.A_h, composite_beam.h_c, embedded_beam.M_fi_Ed,
        embedded_beam.cover, embedded_beam.embedment, embedded_beam.profile, floor.q_fi_Ed, heating.sides, loads.N_Ed,
        loads.N_fi_Ed, loads.q_Ed, loads.q_fi_Ed, localised.r, member.L, membrane.n, protection.kind, section.b,
        section.d, section.h, section.r, section.shape, section.t, section.t_f, section.t_w, slab.L, slab.M_fi_Ed,
        slab.d_bar, slab.h_3, slab.n_bars, thermal.d_coating, cased_column.c, cased_column.n_bars, encased_beam.method,
        filled_column.A_s]
signs: {forces.N: tension positive, forces.M_y: sagging positive, beam.M_left_fi_Ed: sagging positive,
        beam.M_right_fi_Ed: sagging positive}
parts:
  steel_section:
    - choose: Section from
      ways:
        the catalogue: [section.name]
        its dimensions:
          - section.shape
          - when: {section.shape: [rolled_I, welded_I, unequal_I, channel, welded_box]}
            show: [section.h, section.b, section.t_w, section.t_f]
          - {when: {section.shape: [rolled_I, channel]}, show: [section.r]}
          - {when: {section.shape: [unequal_I]}, show: [section.b_2, section.t_f_2]}
          - {when: {section.shape: [rhs, angle]}, show: [section.h, section.b, section.t]}
          - {when: {section.shape: [flat_bar]}, show: [section.b, section.t]}
          - {when: {section.shape: [chs]}, show: [section.d, section.t]}
          - {when: {section.shape: [round_bar]}, show: [section.d]}
  steel_member:
    - steel_section
    - steel.grade
    - {rare: true, show: [section.class_4_method, steel.f_y, steel.f_u, steel.quality]}
  deck: [deck.h_1, deck.h_2, deck.l_1, deck.l_2, deck.l_3]
  studs: [composite_beam.n_studs, composite_beam.d_stud, composite_beam.h_stud, composite_beam.f_u_stud]
  ribs: [deck.t, stud.ribs, {when: {stud.ribs: [transverse]}, show: [stud.n_r, stud.welding]}]
  concrete: [concrete.f_ck, concrete.kind]

  force_situation: [forces.situation, {when: {forces.situation: [ambient]}, show: [loads.eta_fi]}]
  line_loads:
    - loads.g_k
    - loads.q_k
    - loads.category
    - {rare: true, show: [loads.permanent_line_loads, loads.variable_line_loads, loads.point_loads]}
  axial_loads:
    - loads.G_k
    - loads.Q_k
    - loads.category
    - {rare: true, show: [loads.permanent_forces, loads.variable_forces]}
  floor_loads: [floor.g_k, floor.q_k, loads.category]
  beam_actions:
    - choose: Actions from
      ways:
        characteristic loads: [line_loads]
        forces of an analysis:
          - force_situation
          - forces.M_y
          - forces.V_z
          - {optional: true, show: [forces.N, forces.M_z, forces.V_y, forces.M_t]}
  axial_actions:
    - choose: Actions from
      ways:
        characteristic loads: [axial_loads]
        forces of an analysis:
          - force_situation
          - forces.N
          - {optional: true, show: [forces.M_y, forces.M_z, forces.V_z, forces.V_y, forces.M_t]}

  fire_load:
    - choose: Fire load from
      ways:
        the occupancy: [fire_load.occupancy]
        a known density: [fire_load.q_f_k, fire_load.activation_risk, {rare: true, show: [fire_load.materials]}]
    - compartment.A_f
    - fire_load.m
  fire_measures:
    - fire_load.sprinklers
    - fire_load.water_supplies
    - fire_load.detection
    - fire_load.alarm_transmission
    - fire_load.brigade
    - fire_load.access_routes
    - fire_load.fighting_devices
    - fire_load.smoke_exhaust
  room:
    - compartment.A_t
    - compartment.H
    - compartment.A_v
    - compartment.h_eq
    - compartment.A_h
    - compartment.rho_lining
    - compartment.c_lining
    - compartment.lambda_lining
    - compartment.growth
  fire:
    - fire.curve
    - fire.duration
    - {when: {fire.curve: [table]}, show: [fire.points]}
    - when: {fire.curve: [parametric]}
      show:
        - fire_load
        - fire_measures
        - room
        - {rare: true, show: [compartment.linings, compartment.layered_linings]}
    - when: {fire.curve: [annex_AA]}
      show:
        - fire_load.q_f_d
        - annex_AA.gamma_fi_Q
        - compartment.A_f
        - room
        - annex_AA.flashover
        - {rare: true, show: [compartment.linings, compartment.layered_linings]}
    - when: {fire.curve: [localised]}
      show:
        - localised.D
        - localised.H
        - localised.r
        - {choose: Heat release, ways: {constant: [localised.Q], over time: [localised.points]}}
  held_storey:
    - show: [column.storey]
      remark: outside scope unless intermediate or top, for a continuous column in a braced frame
  fourth_side: [{when: {heating.sides: ["3"]}, ask: true, show: [beam.slab]}]
  exposure:
    - heating.sides
    - {rare: true, show: [steel.surface, heating.epsilon_m, heating.epsilon_f, heating.Phi, heating.dt]}

  protection:
    - protection.kind
    - when: {protection.kind: [contour, box]}
      show:
        - choose: Properties from
          ways:
            a generic material: [protection.material]
            own values: [protection.lambda_p, protection.rho_p, protection.c_p]
            a loading table:
              [protection.table, protection.table_sections, protection.table_members, protection.table_sides]
        - protection.d_p
        - {optional: true, show: [protection.thicknesses]}
        - rare: true
          show: [protection.product, protection.layers, protection.d_p_max, protection.lambda_p_curve]
