# The usual grid. Each phenomenon is named after its cell: DIS-E is disastrous, with probability E.

shorthand:
  - &x {X: {gravity: serious}, Y: {gravity: serious}}
  - &dis {gravity: disastrous}
  - &cat {gravity: catastrophic}
  - &imp {gravity: important}
  - &ser {gravity: serious}
  - &mod {gravity: moderate}

examples:
  - title: Every cell, for an existing establishment
    phenomena: &cells {
      DIS-E: *dis, DIS-D: *dis, DIS-C: *dis, DIS-B: *dis, DIS-A: *dis,
      CAT-E: *cat, CAT-D: *cat, CAT-C: *cat, CAT-B: *cat, CAT-A: *cat,
      IMP-E: *imp, IMP-D: *imp, IMP-C: *imp, IMP-B: *imp, IMP-A: *imp,
      SER-E: *ser, SER-D: *ser, SER-C: *ser, SER-B: *ser, SER-A: *ser,
      MOD-E: *mod, MOD-D: *mod, MOD-C: *mod, MOD-B: *mod, MOD-A: *mod,
    }
    scenarios: &columns
      E: {frequency: F5, outcome: [DIS-E, CAT-E, IMP-E, SER-E, MOD-E]}
      D: {frequency: F4, outcome: [DIS-D, CAT-D, IMP-D, SER-D, MOD-D]}
      C: {frequency: F3, outcome: [DIS-C, CAT-C, IMP-C, SER-C, MOD-C]}
      B: {frequency: F2, outcome: [DIS-B, CAT-B, IMP-B, SER-B, MOD-B]}
      A: {frequency: F1, outcome: [DIS-A, CAT-A, IMP-A, SER-A, MOD-A]}
    expect:
      phenomena.*.acceptability: {
        DIS-E: mmr-2, DIS-D: "no",  DIS-C: "no",  DIS-B: "no",  DIS-A: "no",
        CAT-E: mmr-1, CAT-D: mmr-2, CAT-C: "no",  CAT-B: "no",  CAT-A: "no",
        IMP-E: mmr-1, IMP-D: mmr-1, IMP-C: mmr-2, IMP-B: "no",  IMP-A: "no",
        SER-E: lower, SER-D: lower, SER-C: mmr-1, SER-B: mmr-2, SER-A: "no",
        MOD-E: lower, MOD-D: lower, MOD-C: lower, MOD-B: lower, MOD-A: mmr-1,
      }

  - title: Every cell, for a new establishment, where only a disaster at E differs
    study: {establishment: new}
    phenomena: *cells
    scenarios: *columns
    expect:
      phenomena.*.acceptability: {
        DIS-E: "no",  DIS-D: "no",  DIS-C: "no",  DIS-B: "no",  DIS-A: "no",
        CAT-E: mmr-1, CAT-D: mmr-2, CAT-C: "no",  CAT-B: "no",  CAT-A: "no",
        IMP-E: mmr-1, IMP-D: mmr-1, IMP-C: mmr-2, IMP-B: "no",  IMP-A: "no",
        SER-E: lower, SER-D: lower, SER-C: mmr-1, SER-B: mmr-2, SER-A: "no",
        MOD-E: lower, MOD-D: lower, MOD-C: lower, MOD-B: lower, MOD-A: mmr-1,
      }

  - title: A phenomenon with no gravity, or that nothing reaches, has no cell
    phenomena: {RATED: {gravity: moderate}, UNRATED: {}, UNREACHED: {gravity: disastrous}}
    scenarios: {S: {frequency: F5, outcome: [RATED, UNRATED]}}
    expect: {phenomena.*.acceptability: {RATED: lower, UNRATED: null, UNREACHED: null}}

  - title: An unacceptable phenomenon is a warning, on its scenario too
    phenomena: *x
    scenarios: {OFTEN: {frequency: F1, outcome: X}, LESS-OFTEN: {frequency: F2, outcome: Y}}
    findings: {X: [unacceptable], OFTEN: [unacceptable]}
    no_findings: {Y: [unacceptable], LESS-OFTEN: [unacceptable]}

  - title: Five phenomena in MMR rank 2 raise no finding
    phenomena: {P1: *ser, P2: *ser, P3: *ser, P4: *ser, P5: *ser}
    scenarios: {S: {frequency: F2, outcome: [P1, P2, P3, P4, P5]}}
    no_findings: [too-many-mmr-2]

  - title: Six do
    phenomena: {P1: *ser, P2: *ser, P3: *ser, P4: *ser, P5: *ser, P6: *ser}
    scenarios: {S: {frequency: F2, outcome: [P1, P2, P3, P4, P5, P6]}}
    findings: [too-many-mmr-2]
