# A barrier that names no operator is disabled when any operator is (ruling 19).
# From a cause in F0, the class is the credit on its path.

shorthand:
  - &parts {OP: {role: operator}, OTHER: {role: operator}, PUMP: {role: actuator}}
  - &people {HUMAN: {kind: human, nc: 1}, MANUAL: {kind: manual-action, nc: 1}, CHECK: {kind: human, nc: 1, human: {timing: verification}},
             NAMED: {kind: human, nc: 1, human: {operator: OTHER}}, TRIP: {kind: instrumented, nc: 1},
             MISLABELLED: {kind: instrumented, nc: 1, human: {response_time: 1 min}}}

examples:
  - title: Any disabled operator may be the unnamed one, and a disabled component is nobody
    components: *parts
    barriers: *people
    scenarios:
      A: {causes: [{frequency: F0, disables: OP, barriers: HUMAN}]}
      B: {causes: [{frequency: F0, disables: OP, barriers: MANUAL}]}
      C: {causes: [{frequency: F0, disables: OP, barriers: CHECK}]}
      D: {causes: [{frequency: F0, disables: OP, barriers: MISLABELLED}]}
      SOMEONE-ELSE: {causes: [{frequency: F0, disables: OP, barriers: NAMED}]}
      NOBODY: {causes: [{frequency: F0, disables: OP, barriers: TRIP}]}
      COMPONENT: {causes: [{frequency: F0, disables: PUMP, barriers: HUMAN}]}
    classes: {A: 0, B: 0, C: 0, D: 0, SOMEONE-ELSE: 1, NOBODY: 1, COMPONENT: 1}

  - title: It holds from the event on, and on its paths alone
    # BY-PATH: F0 + 1, or F2 with no credit.
    components: *parts
    barriers: *people
    phenomena: {P: {gravity: serious}}
    scenarios:
      LATER: {causes: [{causes: [{frequency: F0, disables: OP}], barriers: HUMAN}]}
      BY-PATH: {causes: [{causes: [{frequency: 0.5}, {frequency: 0.005, disables: OP}], barriers: HUMAN}]}
      CENTRAL: {disables: OP, causes: [{frequency: F0, barriers: HUMAN}], outcome: {barriers: MANUAL, fails: P}}
      DOMINO: {causes: [{from: CENTRAL, barriers: CHECK}]}
    classes: {LATER: 0, BY-PATH: 1, CENTRAL: 1, DOMINO: 1}
    expect: {phenomena.P.frequency.class: 1, scenarios.BY-PATH.central.per_year: 0.055}
