# What one input of an AND gate disables is disabled on the others (ruling 16).
# The quench is NC 2 and needs the pump. The gate has the class of its rarest input: F1, or F3 if the quench counts.

shorthand:
  - &parts {PUMP: {role: actuator, sil: 2}, FAN: {role: actuator}, OP: {role: operator}}
  - &quench {QUENCH: {kind: active, nc: 2, architecture: PUMP}}
  - &runaway {frequency: F1, barriers: QUENCH}
  - &outage {frequency: F0, disables: PUMP}

examples:
  - title: A barrier on one input is lost to what another disables, in any order and each treatment
    components: *parts
    barriers: *quench
    scenarios:
      AFTER: {gate: and, causes: [*runaway, *outage]}
      BEFORE: {gate: and, causes: [*outage, *runaway]}
      THIRD: {gate: and, causes: [*runaway, {frequency: F0}, *outage]}
      OTHER-PART: {gate: and, causes: [*runaway, {frequency: F0, disables: FAN}]}
      OR: {causes: [*runaway, {frequency: F4, disables: PUMP}]}
    classes: {BEFORE: 1, THIRD: 1, OTHER-PART: 3, OR: 3}
    expect: {scenarios.AFTER.central: {class: 1, history: {n: 1, x: 1, class: 1}, per_year: 0.0316}}

  - title: Any event of the input counts, at any depth, and nothing outside the gate is touched
    # OUTSIDE is F3 from the quench, or F5 from the gate. In OWN-INPUT the quench acts before its own input's outage.
    components: *parts
    barriers: *quench
    scenarios:
      DEEP-EVENT: {gate: and, causes: [*runaway, {causes: [{frequency: F0}, {frequency: F6, disables: PUMP}]}]}
      DEEP-BARRIER: {gate: and, causes: [{causes: [{causes: [*runaway]}]}, *outage]}
      NESTED: {gate: and, causes: [{gate: and, causes: [*runaway, {frequency: F0}]}, *outage]}
      OUTSIDE: {causes: [*runaway, {gate: and, causes: [{frequency: F5}, *outage]}]}
      OWN-INPUT: {gate: and, causes: [{causes: [*runaway], disables: PUMP}, {frequency: F0}]}
    classes: {DEEP-EVENT: 1, DEEP-BARRIER: 1, NESTED: 1, OUTSIDE: 3, OWN-INPUT: 3}

  - title: It reaches operators, named or not
    components: *parts
    barriers: {NAMED: {kind: human, nc: 2, human: {operator: OP}}, UNNAMED: {kind: human, nc: 2}}
    scenarios:
      A: {gate: and, causes: [{frequency: F1, barriers: NAMED}, {frequency: F0, disables: OP}]}
      B: {gate: and, causes: [{frequency: F1, barriers: UNNAMED}, {frequency: F0, disables: OP}]}
    classes: {A: 1, B: 1}

  - title: A refined gate multiplies the input that has lost its barrier
    # d = 876 h = 0.1 yr and g = 1: F1 + F0 + 1 = F2, and 0.05 × 0.5 × 0.1.
    components: *parts
    barriers: *quench
    scenarios:
      S: {gate: and, independent: yes, causes: [{<<: *runaway, frequency: 0.05, duration: 438 h}, {<<: *outage, frequency: 0.5, duration: 438 h}]}
    classes: {S: 2}
    expect: {scenarios.S.central.per_year: 2.5e-3}

  - title: An input may be a domino effect, on either side
    components: *parts
    barriers: *quench
    scenarios:
      OUTAGE: {causes: [*outage]}
      RUNAWAY: {causes: [*runaway]}
      SOURCE-DISABLES: {gate: and, causes: [*runaway, {from: OUTAGE}]}
      SOURCE-PROTECTED: {gate: and, causes: [{from: RUNAWAY}, *outage]}
    classes: {RUNAWAY: 3, SOURCE-DISABLES: 1, SOURCE-PROTECTED: 1}

  - title: The analyses give the disabled barrier no worth
    # F1 + 2 for the wall. Without the wall, F1.
    analyses: yes
    components: *parts
    barriers: {<<: *quench, WALL: {kind: passive, nc: 2}}
    phenomena: {P: {gravity: serious}}
    scenarios: {S: {gate: and, causes: [*runaway, *outage], outcome: {barriers: WALL, fails: P}}}
    expect: {phenomena.P.frequency.class: 3, analyses.losses.WALL.changes.P.after.class: 1, analyses.best_barrier_failures.P.after.class: 1}
