# The process control system on one path.
# From a cause in F0, the central event's class is the credit on its path.

examples:
  - title: It is worth 1, however many of its loops stand on the path
    barriers: {C: {kind: control, function: One, nc: 1}, D: {kind: control, function: Two, nc: 1}}
    phenomena: {X: {gravity: serious}}
    scenarios:
      ONE: {causes: [{frequency: F0, barriers: C}]}
      TWO: {causes: [{frequency: F0, barriers: [C, D]}]}
      ACROSS: {causes: [{frequency: F0, barriers: C}], outcome: {barriers: D, fails: X}}
    classes: {ONE: 1, TWO: 1, ACROSS: 1}
    expect: {phenomena.X.frequency.class: 1}
