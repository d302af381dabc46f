# K = min(segregation, diversity, max(environment, organisation)).

shorthand:
  - &k3 {segregation: 3, diversity: 3, environment: 3, organisation: 0}

examples:
  - title: Segregation and diversity each limit K, and the better of the other two
    # From F0, three functions of level 3 give the class min(9, 3 + K, 6), which is 3 + K.
    barriers: {A: {kind: instrumented, function: A, nc: 3}, B: {kind: instrumented, function: B, nc: 3}, C: {kind: instrumented, function: C, nc: 3}}
    scenarios:
      BEST: {common_cause: {segregation: 3, diversity: 3, environment: 3, organisation: 3}, causes: &abc [{frequency: F0, barriers: [A, B, C]}]}
      SEGREGATION: {common_cause: {segregation: 1, diversity: 3, environment: 3, organisation: 3}, causes: *abc}
      DIVERSITY: {common_cause: {segregation: 3, diversity: 2, environment: 3, organisation: 3}, causes: *abc}
      ENVIRONMENT: {common_cause: {segregation: 3, diversity: 3, environment: 2, organisation: 0}, causes: *abc}
      ORGANISATION: {common_cause: {segregation: 3, diversity: 3, environment: 0, organisation: 1}, causes: *abc}
      NEITHER: {common_cause: {segregation: 3, diversity: 3, environment: 0, organisation: 0}, causes: *abc}
    classes: {BEST: 6, SEGREGATION: 4, DIVERSITY: 5, ENVIRONMENT: 5, ORGANISATION: 4, NEITHER: 3}

  - title: K is 3 only with three functions of level 2 or more
    barriers:
      A3: {kind: instrumented, function: A, nc: 3}
      B3: {kind: instrumented, function: B, nc: 3}
      C2: {kind: instrumented, function: C, nc: 2}
      C1: {kind: instrumented, function: C, nc: 1}
    scenarios:
      THREE: {common_cause: *k3, causes: [{frequency: F0, barriers: [A3, B3, C2]}]}  # 3 + 3
      ONE-WEAK: {common_cause: *k3, causes: [{frequency: F0, barriers: [A3, B3, C1]}]}  # 3 + 2
      TWO: {common_cause: *k3, causes: [{frequency: F0, barriers: [A3, B3]}]}  # 3 + 2
    classes: {THREE: 6, ONE-WEAK: 5, TWO: 5}
