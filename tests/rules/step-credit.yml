# A step earns the path's level with it, less the credit already given.
# From a cause in F0, the central event's class is the credit on its path.

shorthand:
  - &operator {role: operator}

examples:
  - title: A later step earns only what is left
    # The instrumented family is 2, then 3, then still 3: the steps earn 2, 1 and 0.
    barriers: {A: {kind: instrumented, nc: 2}, B: {kind: instrumented, nc: 2}, C: {kind: instrumented, nc: 2}}
    scenarios:
      S: {causes: [{id: after-b, causes: [{id: after-a, causes: [{frequency: F0, barriers: A}], barriers: B}], barriers: C}]}
    classes: {S: 3}
    expect: {scenarios.S.events.after-a.class: 2, scenarios.S.events.after-b.class: 3}

  - title: A weak barrier can lower a path's level, and credit already given is not taken back (ruling 13)
    components: {OP: *operator}
    barriers:
      STRONG: {kind: human, function: One, nc: 2, human: {operator: OP}}
      WEAK: {kind: human, function: Two, nc: 1, human: {operator: OP}}
      P: {kind: passive, nc: 2}
    scenarios:
      ALONE: {causes: [{frequency: F0, barriers: STRONG}]}
      TOGETHER: {causes: [{frequency: F0, barriers: [STRONG, WEAK]}]}
      LATER: {causes: [{causes: [{frequency: F0, barriers: STRONG}], barriers: WEAK}]}
      # The path's level is then 1 + 2 = 3, of which 2 was given.
      MADE-UP: {causes: [{causes: [{causes: [{frequency: F0, barriers: STRONG}], barriers: WEAK}], barriers: P}]}
    classes: {ALONE: 2, TOGETHER: 1, LATER: 2, MADE-UP: 3}
    expect: {scenarios.LATER.central.history.n: 4.0, scenarios.LATER.central.history.x: 3}
