# A barrier's response, held against the time available at its place in the bow-tie.
# From a cause in F0, the central event's class is the credit on its path.

shorthand:
  - &operator {role: operator}

examples:
  - title: The use's available time comes first, and the time to reach the barrier adds to its response
    barriers:
      A: {kind: active, nc: 1, response_time: 1 min, available_time: 2 min}
      UNTIMED: {kind: active, nc: 1}
      P: {kind: passive, nc: 1}
    scenarios:
      SHORTER: {causes: [{frequency: F0, barriers: [{barrier: A, available_time: 1 min}]}]}
      FAR: {causes: [{frequency: F0, barriers: [{barrier: A, time_to_reach: 1 min}]}]}
      LONGER: {causes: [{frequency: F0, barriers: [{barrier: A, time_to_reach: 1 min, available_time: 3 min}]}]}
      UNKNOWN: {causes: [{frequency: F0, barriers: [{barrier: UNTIMED, available_time: 1 h}]}]}
      PASSIVE: {causes: [{frequency: F0, barriers: [{barrier: P, available_time: 1 s, time_to_reach: 1 h}]}]}
    classes: {SHORTER: 0, FAR: 0, LONGER: 1, UNKNOWN: 0, PASSIVE: 1}
    findings: [too-late]

  - title: Recoveries wait for those of their step before the central event, and for all since that event after it
    components: {OP: *operator, OP2: *operator}
    barriers:
      R1: {kind: human, function: One, nc: 1, available_time: 10 min, human: {operator: OP, response_time: 6 min}}
      R2: {kind: human, function: Two, nc: 1, available_time: 10 min, human: {operator: OP2, response_time: 4 min}}
      VAGUE: {kind: human, function: Three, nc: 1, human: {operator: OP}}
      AUTO: {kind: active, nc: 1, available_time: 10 min, response_time: 9 min}
    phenomena: {X: {gravity: serious}, Y: {gravity: serious}}
    scenarios:
      SAME-STEP: {causes: [{frequency: F0, barriers: [R1, R2]}]}
      TWO-STEPS: {causes: [{causes: [{frequency: F0, barriers: R1}], barriers: R2}]}
      NOT-COUNTED: {causes: [{frequency: F0, barriers: [{barrier: R1, nc: 0}, R2]}]}
      UNKNOWN: {causes: [{frequency: F0, barriers: [VAGUE, R2]}]}
      AUTOMATIC: {causes: [{frequency: F0, barriers: [R1, AUTO]}]}
      ACROSS: {causes: [{frequency: F0, barriers: R1}], outcome: {barriers: R2, fails: X}}
      AFTER: {frequency: F0, outcome: {barriers: R1, fails: {event: Wind, probability: 1, then: {barriers: R2, fails: Y}}}}
    classes: {SAME-STEP: 1, TWO-STEPS: 2, NOT-COUNTED: 1, UNKNOWN: 1, AUTOMATIC: 2}
    expect: {phenomena.X.frequency.class: 2, phenomena.Y.frequency.class: 1}
