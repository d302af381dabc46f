# The outcome when a barrier works.

shorthand:
  - &x {X: {gravity: serious}, Y: {gravity: serious}}
  - &p1 {kind: passive, function: One, nc: 1}

examples:
  - title: It gets the frequency after the barriers listed before it, whatever the barrier's level
    barriers: {P: *p1, Q: {kind: passive, nc: 2}, SHUNTED: {kind: active, nc: 2, status: bypassed}}
    rejected: [SHUNTED]
    phenomena: *x
    scenarios: {S: {causes: [{frequency: F1, barriers: [{barrier: SHUNTED, works: X}, P, {barrier: Q, works: Y}]}]}}
    classes: {S: 4}
    expect: {phenomena.X.frequency.class: 1, phenomena.Y.frequency.class: 2, phenomena.Y.frequency.history.n: 4.0}
