# What crossing a step does to a frequency, in each treatment.

shorthand:
  - &p1 {kind: passive, function: One, nc: 1}

examples:
  - title: History takes barriers with no PFD near the middle of their class
    # From 1 F1, each barrier divides by 10. History then multiplies by 0.4 for one, 0.1 for two and 0.04 for three.
    barriers: {A: {kind: passive, function: A, nc: 1}, B: {kind: passive, function: B, nc: 1}, C: {kind: passive, function: C, nc: 1}}
    scenarios:
      ONE: {causes: [{frequency: 0.05, barriers: A}]}
      TWO: {causes: [{frequency: 0.05, barriers: [A, B]}]}
      THREE: {causes: [{frequency: 0.05, barriers: [A, B, C]}]}
    expect:
      scenarios.ONE.central: {class: 2, history: {n: 4, x: 3, class: 2}, per_year: 5.0e-3}
      scenarios.TWO.central: {class: 3, history: {n: 1, x: 4, class: 4}, per_year: 5.0e-4}
      scenarios.THREE.central: {class: 4, history: {n: 4, x: 6, class: 5}, per_year: 5.0e-5}

  - title: In classes, paths are split by credit and each part is evaluated alone
    # All four make F1. Without the excepted one, three F2 are F2, and F3 after the barrier. OR(F3, F2) is F2.
    barriers: {P: *p1}
    scenarios:
      SPLIT:
        causes:
          - id: all
            causes: [{frequency: F2}, {frequency: F2}, {frequency: F2}, {id: odd, frequency: F2}]
            barriers: [{barrier: P, except: {odd: Not sized}}]
    classes: {SPLIT: 2}
    expect:
      scenarios.SPLIT.events.all.class: 1
      scenarios.SPLIT.central.history: {n: 1.12, x: 2, class: 2}
      scenarios.SPLIT.central.per_year: 0.004108

  - title: Barriers that may share a function count as one, without their PFDs
    barriers:
      A: {kind: active, function: One, pfd: 2e-2}
      B: {kind: passive, function: one, pfd: 3e-2}
      C: {kind: passive, function: Two, pfd: 3e-2}
      N: {kind: passive, pfd: 3e-2}
    scenarios:
      DISTINCT: {causes: [{frequency: 0.1, barriers: [A, C]}]}
      SAME: {causes: [{frequency: 0.1, barriers: [A, B]}]}
      UNNAMED: {causes: [{frequency: 0.1, barriers: [A, N]}]}
      ALONE: {causes: [{frequency: 0.1, barriers: N}]}
    expect:
      scenarios.DISTINCT.central.per_year: 6.0e-5
      scenarios.DISTINCT.central.history: {n: 6, x: 4, class: 3}
      scenarios.SAME.central.per_year: 0.001
      scenarios.SAME.central.history: {n: 4, x: 3, class: 2}
      scenarios.UNNAMED.central.per_year: 0.001
      scenarios.ALONE.central.per_year: 0.003

  - title: Barriers whose credit is under their sum count as one
    barriers: {A: {kind: instrumented, function: One, pfd: 2e-3}, B: {kind: instrumented, function: Two, pfd: 2e-3}}
    scenarios: {S: {causes: [{frequency: 0.1, barriers: [A, B]}]}}
    expect: {scenarios.S.central.per_year: 1.0e-4, scenarios.S.central.history: {n: 4, x: 4, class: 3}}

  - title: A PFD on a human, manual-action or control barrier only sets its level (ruling 12)
    barriers: {H: {kind: human, pfd: 2e-2}, M: {kind: manual-action, pfd: 2e-2}, C: {kind: control, pfd: 2e-3}}
    scenarios:
      SH: {causes: [{frequency: 1, barriers: H}]}
      SM: {causes: [{frequency: 1, barriers: M}]}
      SC: {causes: [{frequency: 1, barriers: C}]}
    expect: {scenarios.SH.central.per_year: 0.1, scenarios.SM.central.per_year: 0.1, scenarios.SC.central.per_year: 0.1}
