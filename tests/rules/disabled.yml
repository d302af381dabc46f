# A cause that takes a component or an operator away.
# From a cause in F0, the central event's class is the credit on its path.

shorthand:
  - &operator {role: operator}

examples:
  - title: A barrier is lost even if the component is redundant, and to the scenario's own disables only after it
    components: {S1: {role: sensor}, S2: {role: sensor}, OP: *operator}
    barriers:
      A: {kind: instrumented, nc: 1, architecture: {any: [S1, S2]}}
      H: {kind: human, nc: 1, human: {operator: OP}}
    phenomena: {X: {gravity: serious}}
    scenarios:
      CAUSE: {causes: [{frequency: F0, disables: [S1, OP], barriers: [A, H]}]}
      CENTRAL: {disables: [S1, OP], causes: [{frequency: F0, barriers: A}], outcome: {barriers: H, fails: X}}
    classes: {CAUSE: 0, CENTRAL: 1}
    expect: {phenomena.X.frequency.class: 1}
