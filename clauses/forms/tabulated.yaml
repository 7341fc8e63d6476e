format: 1
forms:
  filled_column:
    heading: Composite members
    title: Concrete-filled column
    about: Hollow section, by tabulated data
    words: [CFT, CFST, filled tube, filled hollow section, composite column]
    given: {member.kind: filled_column}
    find: [member.utilisation]
    sections:
      Member: [member.kind, steel_section, steel.grade, member.L, held_storey, concrete, filled_column.A_s,
               filled_column.f_sk, filled_column.u_s, {rare: true, show: [concrete.E_cm, filled_column.N_Rd]}]
      Loads: [axial_loads]
      Fire: [fire]
  cased_column:
    heading: Composite members
    title: Totally encased column
    about: By tabulated data
    words: [concrete casing, fully encased, concrete as insulation, composite column]
    given: {member.kind: cased_column}
    find: [member.utilisation]
    sections:
      Member:
        - member.kind
        - steel_section
        - steel.grade
        - member.L
        - held_storey
        - concrete
        - cased_column.h_c
        - cased_column.b_c
        - cased_column.concrete_role
        - when: {cased_column.concrete_role: [structure]}
          show: [cased_column.n_bars, cased_column.d_bar, cased_column.f_sk, cased_column.u_s]
        - {when: {cased_column.concrete_role: [insulation]}, show: [casing.d_mesh, casing.s_mesh, casing.c_mesh]}
        - {rare: true, show: [concrete.E_cm, cased_column.N_Rd]}
      Loads: [axial_loads]
      Fire: [fire]
