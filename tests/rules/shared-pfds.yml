# PFDs are never multiplied across a shared component (ruling 15).
# Each barrier has a PFD of 0.02, which is NC 1. A and B share a SIL 3 valve, which costs them no level.

shorthand:
  - &parts {XV: {role: actuator, sil: 3}, OWN: {role: actuator, sil: 3}}
  - &trip {kind: instrumented, pfd: 2e-2, demand: low, architecture: XV}
  - &trips {A: {<<: *trip, function: One}, B: {<<: *trip, function: Two}, APART: {<<: *trip, function: Three, architecture: OWN}}

examples:
  - title: In one step, two barriers that share a valve count by their levels
    # Shared: 0.5 × 0.1 × 0.1, and 1 F0 × 0.01 × 0.1 = 1 F3. Apart: 0.5 × 0.02², and 4 F4.
    components: *parts
    barriers: *trips
    scenarios: {SHARED: {causes: [{frequency: 0.5, barriers: [A, B]}]}, NOT-SHARED: {causes: [{frequency: 0.5, barriers: [A, APART]}]}}
    expect:
      scenarios.SHARED.central: {class: 2, history: {n: 1, x: 3, class: 3}, per_year: 5.0e-3}
      scenarios.NOT-SHARED.central: {class: 2, history: {n: 4, x: 4, class: 3}, per_year: 2.0e-4}

  - title: A later step takes back what the first PFD had earned, from there on
    # 0.5 × 0.02 after A alone. After both, 0.5 × 0.1 × 0.1, and 1 F0 × 0.04 × 0.04 = 1.6 F3.
    components: *parts
    barriers: *trips
    phenomena: {P: {gravity: serious}}
    scenarios:
      STEPS: {causes: [{causes: [{frequency: 0.5, barriers: A}], barriers: B}]}
      CENTRAL: {causes: [{frequency: 0.5, barriers: A}], outcome: {barriers: B, fails: P}}
    expect:
      scenarios.STEPS.central: &by_levels {class: 2, history: {n: 1.6, x: 3, class: 3}, per_year: 5.0e-3}
      scenarios.CENTRAL.central.per_year: 0.01
      phenomena.P.frequency: *by_levels

  - title: So does a step below an AND gate, or after a domino effect
    # The rarest input is 0.5 × 0.1 with no PFD, and B leaves a tenth of it.
    components: *parts
    barriers: *trips
    scenarios:
      GATE: {causes: [{gate: and, causes: [{frequency: 0.5, barriers: A}, {frequency: 0.9}], barriers: B}]}
      SOURCE: {causes: [{frequency: 0.5, barriers: A}]}
      DOMINO: {causes: [{from: SOURCE, barriers: B}]}
    expect: {scenarios.*.central.per_year: {GATE: 5.0e-3, SOURCE: 0.01, DOMINO: 5.0e-3}}

  - title: A barrier that shares nothing keeps its PFD, and so does a path on which only one of the two counts
    # THIRD: 0.5 × 0.1 × 0.02 × 0.1. BY-PATH: 0.5 × 0.1 × 0.1 + 0.5 × 0.02². EXCEPTED: 0.5 × 0.1 × 0.1 + 0.5 × 0.02.
    components: *parts
    barriers: {<<: *trips, DISC: {kind: active, pfd: 2e-2}}
    scenarios:
      THIRD: {causes: [{causes: [{causes: [{frequency: 0.5, barriers: A}], barriers: DISC}], barriers: B}]}
      BY-PATH: {causes: [{causes: [{frequency: 0.5, barriers: A}, {frequency: 0.5, barriers: APART}], barriers: B}]}
      EXCEPTED:
        causes:
          - causes: [{frequency: 0.5, barriers: A}, {id: other, frequency: 0.5, barriers: A}]
            barriers: [{barrier: B, except: {other: It is blind to it}}]
    expect: {scenarios.*.central.per_year: {THIRD: 1.0e-4, BY-PATH: 5.2e-3, EXCEPTED: 0.015}}

  - title: One PFD is enough, and a supply or a channel of a vote is shared too
    # 0.5 × 0.1 × 0.1 each time.
    components: {<<: *parts, SPARE: {role: actuator, sil: 3}, THIRD: {role: actuator, sil: 3}}
    barriers:
      <<: *trips
      LEVEL: {kind: active, nc: 1, architecture: XV}
      DEPENDS: {<<: *trip, architecture: OWN, depends_on: XV}
      VOTES: {<<: *trip, architecture: {vote: 2oo3, of: [XV, SPARE, THIRD]}}
    scenarios:
      ONE-PFD: {causes: [{causes: [{frequency: 0.5, barriers: A}], barriers: LEVEL}]}
      SUPPLY: {causes: [{causes: [{frequency: 0.5, barriers: A}], barriers: DEPENDS}]}
      VOTE: {causes: [{causes: [{frequency: 0.5, barriers: A}], barriers: VOTES}]}
    expect: {scenarios.*.central.per_year: {ONE-PFD: 5.0e-3, SUPPLY: 5.0e-3, VOTE: 5.0e-3}}

  - title: A second barrier that earns no credit still sets the first PFD aside
    # A SIL 1 valve keeps the pair at 1: 0.5 × 0.1.
    components: {<<: *parts, XV: {role: actuator, sil: 1}}
    barriers: *trips
    scenarios: {S: {causes: [{causes: [{frequency: 0.5, barriers: A}], barriers: B}]}}
    expect: {scenarios.S.central.per_year: 0.05}

  - title: It holds when another barrier is lost
    without: [APART]
    rejected: [APART]
    components: *parts
    barriers: *trips
    scenarios: {S: {causes: [{causes: [{frequency: 0.5, barriers: [A, APART]}], barriers: B}]}}
    expect: {scenarios.S.central.per_year: 5.0e-3}

  - title: The letter follows, when the quantitative treatment decides
    # 0.5 × 0.02² = 2e-4 would be C, and 0.5 × 0.1 × 0.1 is B.
    components: *parts
    barriers: *trips
    phenomena: {P: {gravity: serious}}
    study: {method: quantitative}
    scenarios: {S: {causes: [{frequency: 0.5, barriers: A}], outcome: {barriers: B, fails: P}}}
    expect: {phenomena.P.probability: B}
