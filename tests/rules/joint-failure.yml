# A path's quantitative frequency is never under the probability, from failure data, that all its barriers fail.
# A valve's PFD is 2e-6 × 9000 / 2 = 0.009. A margin spans the exact probability and the plain sum of the cuts.

shorthand:
  - &valve {role: actuator, sil: 3, failure_rate: 2e-6/h}
  - &trip {kind: instrumented, nc: 3, demand: low, test_interval: 9000 h, architecture: {all: [V1, V2]}}

examples:
  - title: Two barriers that need the same two valves fail when either does
    # Each is NC 1, and together they earn 2. But 1 − 0.991² = 0.017919, or 0.018 as a sum.
    components: &valves {V1: *valve, V2: *valve}
    barriers: {A: *trip, B: *trip}
    phenomena: {P: {gravity: serious}}
    scenarios:
      ONE-STEP: {causes: [{frequency: 1/yr, barriers: [A, B]}]}
      STEPS: {causes: [{causes: [{frequency: 1/yr, barriers: A}], barriers: B}]}
      GATE: {causes: [{gate: and, causes: [{frequency: 1/yr, barriers: A}, {frequency: 1/yr}], barriers: B}]}
      CENTRAL: {causes: [{frequency: 1/yr, barriers: A}], outcome: {barriers: B, fails: P}}
      DOMINO: {causes: [{from: CENTRAL, barriers: B}]}
    classes: {ONE-STEP: 1}
    expect:
      scenarios.*.central.per_year: {ONE-STEP: &either 0.01796 ± 0.00005, STEPS: *either, GATE: *either, CENTRAL: 0.018, DOMINO: *either}
      phenomena.P.frequency.per_year: *either

  - title: What each has of its own adds to what they share, and the floor lowers nothing
    # A sensor's PFD is 0.063: 0.009 + 0.063² = 0.012969, or 0.012933 exactly. One valve's 0.009 is under the 0.01 of NC 2.
    components: {V1: *valve, PT: &sensor {role: sensor, sil: 3, failure_rate: 1.4e-5/h}, TT: *sensor}
    barriers:
      A: {<<: *trip, architecture: {detection: PT, action: V1}}
      B: {<<: *trip, architecture: {detection: TT, action: V1}}
      C: {<<: *trip, architecture: V1}
      D: {<<: *trip, architecture: V1}
    scenarios: {SENSORS: {causes: [{frequency: 1/yr, barriers: [A, B]}]}, VALVE: {causes: [{frequency: 1/yr, barriers: [C, D]}]}}
    expect: {scenarios.*.central.per_year: {SENSORS: 0.01295 ± 0.00003, VALVE: 0.01}}

  - title: A shared pair of channels fails by its common cause
    # The cut of both valves is 2 + 2. But β × 0.009 = 9e-4, and double failures add 7e-5 to 1.1e-4.
    components: *valves
    barriers:
      A: &pair {<<: *trip, architecture: {any: [V1, V2], beta: 10 %}}
      B: {<<: *pair, kind: active}
    scenarios: {S: {causes: [{frequency: 1/yr, barriers: [A, B]}]}}
    classes: {S: 3}
    expect: {scenarios.S.central.per_year: 0.00099 ± 0.00003}

  - title: Another barrier multiplies the floor, and its loss leaves it
    # 0.018 × 0.1 with the wall.
    without: [SCREEN]
    rejected: [SCREEN]
    components: *valves
    barriers: {A: *trip, B: *trip, WALL: {kind: passive, nc: 1}, SCREEN: {kind: passive, nc: 1}}
    scenarios:
      KEPT: {causes: [{frequency: 1/yr, barriers: [A, B, WALL]}]}
      LOST: {causes: [{frequency: 1/yr, barriers: [A, B, SCREEN]}]}
    expect: {scenarios.*.central.per_year: {KEPT: 0.001796 ± 0.000005, LOST: *either}}

  - title: The floor takes the longest test interval, and counts in the simulation
    # The valves fail 0.018 of the time by A's tests, so 6e-3 a year gives 1.08e-4, which is C.
    analyses: yes
    components: *valves
    barriers: {A: *trip, B: {<<: *trip, test_interval: 8000 h}}
    phenomena: {P: {gravity: serious}}
    study: {method: quantitative}
    scenarios: {S: {causes: [{frequency: 6e-3, barriers: [B, A]}], outcome: P}}
    expect: {phenomena.P.probability: C, analyses.certainties.P.trials.C: 10000}
