# The class that a treatment ends on.

shorthand:
  - &x {X: {gravity: serious}, Y: {gravity: serious}}
  - &p1 {kind: passive, function: One, nc: 1}

examples:
  - title: In history, exactly 3.2 keeps its class
    scenarios: {S: {causes: [{frequency: F2}, {frequency: F2}, {frequency: F2}, {frequency: F3}, {frequency: F3}]}}
    expect: {scenarios.S.central.history: {n: 3.2, x: 2, class: 2}}

  - title: History keeps n exact, so a little over 3.2 is the next class
    scenarios:
      S: {causes: [{frequency: F2}, {frequency: F2}, {frequency: F2}, {frequency: F3}, {frequency: F3}, {frequency: F6}]}
    classes: {S: 2}
    expect: {scenarios.S.central.history: {n: 3.2001, x: 2, class: 1}}
    says: in 3.2001 F2, n is above 3.2

  - title: A quantitative result on a boundary is in the more frequent class
    # 1e-2 × 0.1 × 0.1 × 0.1 is exactly 1e-5, which is F4 and D. From 9.99e-3, it is F5 and E.
    study: {method: quantitative}
    barriers: {A: {kind: passive, function: A, nc: 1}, B: {kind: passive, function: B, nc: 1}, C: {kind: passive, function: C, nc: 1}}
    phenomena: *x
    scenarios:
      AT: {causes: [{frequency: 1e-2, barriers: [A, B, C]}], outcome: X}
      UNDER: {causes: [{frequency: 9.99e-3, barriers: [A, B, C]}], outcome: Y}
    expect: {phenomena.*.probability: {X: D, Y: E}}

  - title: The study's method says whose class decides
    study: {method: history}
    barriers: {P: *p1, A: {kind: active, function: Two, nc: 1}}
    phenomena: *x
    scenarios: {S: {causes: [{frequency: F1, barriers: [P, A]}], outcome: X}}
    expect: {phenomena.X.frequency.class: 3, phenomena.X.probability: D}
    findings: [treatments-disagree, functions-not-listed]
