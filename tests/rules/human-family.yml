# Human barriers on one path.
# From a cause in F0, the central event's class is the credit on its path.

shorthand:
  - &operator {role: operator}

examples:
  - title: Barriers of one function gain one level at most, recoveries too
    components: {O1: *operator, O2: *operator, O3: *operator}
    barriers:
      A: {kind: human, function: Stop, nc: 1, human: {operator: O1}}
      B: {kind: human, function: Stop, nc: 1, human: {operator: O2}}
      C: {kind: human, function: Stop, nc: 1, human: {operator: O3}}
      D: {kind: human, function: Isolate, nc: 2, human: {operator: O3}}
      SAME: {kind: human, function: Stop, nc: 1, human: {operator: O3}}
    scenarios:
      THREE: {causes: [{frequency: F0, barriers: [A, B, C]}]}
      FUNCTIONS: {causes: [{frequency: F0, barriers: [A, B, D]}]}
      ONE-OPERATOR: {causes: [{frequency: F0, barriers: [D, SAME]}]}
    classes: {THREE: 2, FUNCTIONS: 4, ONE-OPERATOR: 1}

  - title: One function stops at 3
    components: {O1: *operator, O2: *operator, O3: *operator}
    barriers:
      A: {kind: human, function: Check, nc: 2, human: {operator: O1, timing: verification}}
      B: {kind: human, function: Check, nc: 2, human: {operator: O2, timing: verification}}
      C: {kind: human, function: Check, nc: 2, human: {operator: O3, timing: verification}}
    scenarios:
      TWO: {causes: [{frequency: F0, barriers: [A, B]}]}
      THREE: {causes: [{frequency: F0, barriers: [A, B, C]}]}
    classes: {TWO: 3, THREE: 3}
