# Instrumented barriers on one path, in a scenario that rates its common causes.
# From a cause in F0, the central event's class is the credit on its path.

shorthand:
  - &k2 {segregation: 2, diversity: 2, environment: 2, organisation: 2}
  - &k3 {segregation: 3, diversity: 3, environment: 3, organisation: 0}

examples:
  - title: The three best functions, held to the best plus K and to 6 (ΩP tables 3 and 4)
    barriers:
      A3: {kind: instrumented, function: A, nc: 3}
      B3: {kind: instrumented, function: B, nc: 3}
      C2: {kind: instrumented, function: C, nc: 2}
      D1: {kind: instrumented, function: D, nc: 1}
      E1: {kind: instrumented, function: E, nc: 1}
      F1: {kind: instrumented, function: F, nc: 1}
      G1: {kind: instrumented, function: G, nc: 1}
      NAMELESS: {kind: instrumented, nc: 1}
    scenarios:
      K2: {common_cause: *k2, causes: [{frequency: F0, barriers: [A3, B3, C2]}]}
      K3: {common_cause: *k3, causes: [{frequency: F0, barriers: [A3, B3, C2]}]}
      K3-TWO: {common_cause: *k3, causes: [{frequency: F0, barriers: [A3, B3]}]}
      K3-WEAK: {common_cause: *k3, causes: [{frequency: F0, barriers: [A3, B3, D1]}]}
      THREE-BEST: {common_cause: *k3, causes: [{frequency: F0, barriers: [D1, E1, F1, G1]}]}
      K1: {common_cause: {<<: *k3, diversity: 1}, causes: [{frequency: F0, barriers: [A3, B3]}]}
      SIMPLIFIED-WINS: {common_cause: {<<: *k3, environment: 0}, causes: [{frequency: F0, barriers: [D1, E1]}]}
      UNNAMED: {common_cause: *k2, causes: [{frequency: F0, barriers: [A3, B3, NAMELESS]}]}
    classes: {K2: 5, K3: 6, K3-TWO: 5, K3-WEAK: 5, THREE-BEST: 3, K1: 4, SIMPLIFIED-WINS: 2, UNNAMED: 3}
    findings: [functions-not-listed]
