# A shared component costs no more than the level of its own PFD (ruling 14), which is its rate × half the test interval.
# From a cause in F0, the central event's class is the credit on its path.

shorthand:
  - &valve {XV: {role: actuator, sil: 2, failure_rate: 2e-6/h}}
  - &trip {kind: instrumented, nc: 1, demand: low, architecture: XV}
  - &rare {<<: *trip, test_interval: 10000 h}
  - &often {<<: *trip, test_interval: 9999 h}

examples:
  - title: The valve costs the level of its PFD at the longest test interval
    # Two trips make 1 + 1 = 2. The valve's PFD is 0.01 (NC 1) at 10000 h, and 0.009999 (NC 2) at 9999 h.
    components: *valve
    barriers: {RARE: *rare, RARE2: *rare, OFTEN: *often, OFTEN2: *often, UNTESTED: *trip}
    scenarios:
      AT: {causes: [{frequency: F0, barriers: [RARE, RARE2]}]}
      UNDER: {causes: [{frequency: F0, barriers: [OFTEN, OFTEN2]}]}
      LONGEST-LAST: {causes: [{frequency: F0, barriers: [OFTEN, RARE]}]}
      LONGEST-FIRST: {causes: [{frequency: F0, barriers: [RARE, OFTEN]}]}
      ONE-INTERVAL: {causes: [{frequency: F0, barriers: [UNTESTED, RARE]}]}
    classes: {AT: 1, UNDER: 2, LONGEST-LAST: 1, LONGEST-FIRST: 1, ONE-INTERVAL: 1}

  - title: It holds across steps, an AND gate and the central event, in each treatment
    # The first trip gives F1 and 0.5 × 0.1, and 1 F0 × 0.1 × 0.4 = 4 F2. The second earns nothing.
    components: *valve
    barriers: {A: *rare, B: *rare}
    phenomena: {P: {gravity: serious}}
    scenarios:
      STEPS: {causes: [{causes: [{frequency: F0, barriers: A}], barriers: B}]}
      GATE: {causes: [{gate: and, causes: [{frequency: F0, barriers: A}, {frequency: F0}], barriers: B}]}
      CENTRAL: {causes: [{frequency: 0.5, barriers: [{barrier: A, nc: 1}]}], outcome: {barriers: B, fails: P}}
    classes: {STEPS: 1, GATE: 1}
    expect: {phenomena.P.frequency: {class: 1, history: {n: 4, x: 2, class: 1}, per_year: 0.05}}

  - title: A shared channel costs its own PFD, though each barrier has another
    # Nothing lost: 2 + 2 = 4. XV lost: 1 (PFD 0.01) + 1 + 1 = 3, where its SIL would give 4.
    components: {<<: *valve, VA: &spare {role: actuator, sil: 1, failure_rate: 2e-6/h}, VB: *spare}
    barriers:
      A: {<<: *rare, nc: 2, architecture: {any: [XV, VA], beta: 1 %}}
      B: {<<: *rare, kind: active, nc: 2, architecture: {any: [XV, VB], beta: 1 %}}
    scenarios: {S: {causes: [{frequency: F0, barriers: [A, B]}]}}
    classes: {S: 3}

  - title: A supply that both depend on is shared, and good data never raise a cost
    # AIR has a PFD of 0.01. GOOD has 5e-6, and is still SIL 1.
    components: {AIR: {role: power, sil: 3, failure_rate: 2e-6/h}, GOOD: {role: actuator, sil: 1, failure_rate: 1 FIT},
                 VA: {role: actuator, sil: 2}, VB: {role: actuator, sil: 2}}
    barriers:
      A: {<<: *rare, architecture: VA, depends_on: AIR}
      B: {<<: *rare, architecture: VB, depends_on: AIR}
      C: {<<: *rare, architecture: GOOD}
      D: {<<: *rare, architecture: GOOD}
    scenarios: {SUPPLY: {causes: [{frequency: F0, barriers: [A, B]}]}, GOOD-DATA: {causes: [{frequency: F0, barriers: [C, D]}]}}
    classes: {SUPPLY: 1, GOOD-DATA: 1}

  - title: It holds when another barrier is lost
    without: [WALL]
    rejected: [WALL]
    components: *valve
    barriers: {A: *rare, B: *rare, WALL: {kind: passive, nc: 2}}
    scenarios: {S: {causes: [{frequency: F0, barriers: [A, B, WALL]}]}}
    classes: {S: 1}

  # Its PFD of 1e-4 would be NC 3, and its SIL is 2. But a PFH of 2e-6 is NC 1.
  - title: At high demand, a shared valve is worth no more than its own PFH
    components: {XV: {role: actuator, sil: 2, failure_rate: 2e-6/h}}
    barriers:
      A: {kind: instrumented, nc: 2, demand: high, test_interval: 100 h, architecture: XV}
      B: {kind: instrumented, nc: 2, demand: high, test_interval: 100 h, architecture: XV}
    scenarios: {S: {causes: [{frequency: F0, barriers: [A, B]}]}}
    nc: {A: 1, B: 1}
    classes: {S: 1}
