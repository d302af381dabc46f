# A path's level is the sum of its families.
# From a cause in F0, the central event's class is the credit on its path.

examples:
  - title: The passive family and the control system add up
    barriers:
      P: {kind: passive, function: Hold, nc: 2}
      Q: {kind: passive, function: Hold, nc: 2}
      C: {kind: control, function: One, nc: 1}
      D: {kind: control, function: Two, nc: 1}
    scenarios:
      PASSIVE: {causes: [{frequency: F0, barriers: [P, Q]}]}
      CONTROL: {causes: [{causes: [{frequency: F0, barriers: C}], barriers: D}]}
      ALL: {causes: [{frequency: F0, barriers: [P, Q, C, D]}]}
    classes: {PASSIVE: 4, CONTROL: 1, ALL: 5}

  - title: All five families add up
    # Instrumented 2 + 1 = 3, active 1, passive 2, human 1 and control 1 make 8.
    barriers:
      I1: {kind: instrumented, nc: 2}
      I2: {kind: instrumented, nc: 2}
      A: {kind: active, nc: 1}
      P: {kind: passive, nc: 2}
      H: {kind: human, nc: 1}
      C: {kind: control, nc: 1}
    scenarios: {S: {causes: [{frequency: F0, barriers: [I1, I2, A, P, H, C]}]}}
    classes: {S: 8}
