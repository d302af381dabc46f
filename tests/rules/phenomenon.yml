# A phenomenon's frequency.

shorthand:
  - &x {X: {gravity: serious}, Y: {gravity: serious}}

examples:
  - title: It is the OR of every leaf that names it, in all scenarios
    phenomena: *x
    scenarios:
      A: {frequency: F3, outcome: [X, Y]}
      B: {frequency: F3, outcome: {event: Wind, probability: 0.5, then: X, else: X}}
      C: {frequency: F3, outcome: X}
    expect:
      phenomena.X.frequency: {class: 2, history: {n: 3, x: 3, class: 3}, per_year: 0.000948}
      phenomena.X.probability: B
      phenomena.Y.probability: C
    findings: [treatments-disagree]
