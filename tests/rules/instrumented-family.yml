# Instrumented and manual-action barriers on one path, by the simplified method.
# From a cause in F0, the central event's class is the credit on its path.

shorthand:
  - &operator {role: operator}

examples:
  - title: The best level, plus one for each other barrier, and at most 3
    components: {OP: *operator}
    barriers:
      A: {kind: instrumented, function: A, nc: 1}
      B: {kind: instrumented, function: B, nc: 1}
      C: {kind: instrumented, function: C, nc: 2}
      M: {kind: manual-action, function: D, nc: 2, human: {operator: OP}}
    scenarios:
      TWO: {causes: [{frequency: F0, barriers: [A, B]}]}
      MANUAL: {causes: [{frequency: F0, barriers: [C, M]}]}
      FOUR: {causes: [{frequency: F0, barriers: [A, B, C, M]}]}
    classes: {TWO: 2, MANUAL: 3, FOUR: 3}
