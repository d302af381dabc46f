shorthand:
  - &x {X: {gravity: serious}, Y: {gravity: serious}}
  - &p1 {kind: passive, function: One, nc: 1}
  - &hour {frequency: F1, duration: 1 h}

examples:
  - rule: an input in the three treatments
    scenarios:
      CLASS: {frequency: F2}
      VALUE: {frequency: 6e-3/yr}
      BOUNDARY: {frequency: 1e-2}
      OFTEN: {frequency: 2/month}
      BATCHES: {frequency: {rate: 1e-2, per: transfer, times: 40}}
    classes: {CLASS: 2, VALUE: 2, BOUNDARY: 1, OFTEN: -2, BATCHES: 0}
    expect:
      scenarios.CLASS.central.per_year: 0.00316
      scenarios.VALUE.central.history: {n: 1, x: 2, class: 2}
      scenarios.OFTEN.central.per_year: 24.0
      scenarios.BATCHES.central.per_year: 0.4
    findings: [no-outcome]

  - rule: history keeps n exact, so 3.2 and a little more is the next class (ruling 2)
    scenarios:
      S: {causes: [{frequency: F2}, {frequency: F2}, {frequency: F2}, {frequency: F3}, {frequency: F3}, {frequency: F6}]}
    classes: {S: 2}
    expect: {scenarios.S.central.history: {n: 3.2001, x: 2, class: 1}}
    says: in 3.2001 F2, n is above 3.2

  - rule: an AND gate takes the rarest input, in each treatment
    scenarios:
      S: {gate: and, causes: [{frequency: 2e-3}, {frequency: F0}, {causes: [{frequency: 1e-3}, {frequency: 1e-4}]}]}
    classes: {S: 2}
    expect: {scenarios.S.central.history: {n: 1, x: 2, class: 2}, scenarios.S.central.per_year: 0.0011}

  - rule: the refined AND (ΩP 4.4)
    # d = 2/8760, g = 3. History: 2 F1 × 1 F1 = 2 F5. Quantitative: 0.04 × 0.05 × 2/8760.
    scenarios:
      S:
        gate: and
        independent: yes
        causes: [{duration: 1 h, causes: [{frequency: 0.02}, {frequency: 0.02}]}, {frequency: 0.05, duration: 1 h}]
    classes: {S: 5}
    expect: {scenarios.S.central.history: {n: 2, x: 5, class: 5}, scenarios.S.central.per_year: 4.566210045662e-7}

  - rule: the refined AND holds while 10^-x times the sum of the durations is at most a tenth (ruling 3)
    scenarios:
      AT-THE-LIMIT: {gate: and, independent: yes, causes: [{frequency: F0, duration: 438 h}, {frequency: F1, duration: 438 h}]}
      PAST-IT: {gate: and, independent: yes, causes: [{frequency: F0, duration: 439 h}, {frequency: F1, duration: 438 h}]}
    classes: {AT-THE-LIMIT: 2, PAST-IT: 1}
    findings: [and-not-refined]

  - rule: the refined AND needs two timed inputs that share no barrier, component or operator
    components: {C: {role: sensor}, OP: {role: operator}}
    barriers:
      P: *p1
      Q: *p1
      PC: {<<: *p1, depends_on: C}
      QC: {<<: *p1, depends_on: C}
      H: {kind: human, nc: 1, human: {operator: OP}}
      V: {kind: human, nc: 1, human: {operator: OP, timing: verification}}
    scenarios:
      APART: {gate: and, independent: yes, causes: [{<<: *hour, barriers: P}, {<<: *hour, barriers: Q}]}
      BARRIER: {gate: and, independent: yes, causes: [{<<: *hour, barriers: P}, {<<: *hour, barriers: P}]}
      COMPONENT: {gate: and, independent: yes, causes: [{<<: *hour, barriers: PC}, {<<: *hour, barriers: QC}]}
      OPERATOR: {gate: and, independent: yes, causes: [{<<: *hour, barriers: H}, {<<: *hour, barriers: V}]}
      THREE: {gate: and, independent: yes, causes: [*hour, *hour, *hour]}
      UNTIMED: {gate: and, independent: yes, causes: [*hour, {frequency: F1}]}
      DEPENDENT: {gate: and, independent: no, causes: [*hour, *hour]}
    classes: {APART: 7, BARRIER: 2, COMPONENT: 2, OPERATOR: 2, THREE: 1, UNTIMED: 1, DEPENDENT: 1}

  - rule: below an AND gate, one path answers to everything above
    components: {C: {role: sensor}}
    barriers:
      P: *p1
      PC: {<<: *p1, depends_on: C}
      I3: {kind: instrumented, nc: 3}
      I2: {kind: instrumented, nc: 2}
    scenarios:
      EXCEPT: {causes: [{gate: and, causes: [{frequency: F2}, {id: b, frequency: F0}], barriers: [{barrier: P, except: {b: Not sized}}]}]}
      DISABLES: {causes: [{gate: and, causes: [{frequency: F2}, {frequency: F0, disables: C}], barriers: PC}]}
      COUNTED: {causes: [{gate: and, causes: [{frequency: F2}, {frequency: F0, barriers: P}], barriers: P}]}
      # I3 stands at its lowest level, 1. With I2 the path is at 3, for a credit of 2 after F3.
      LOWEST:
        causes:
          - gate: and
            causes: [{frequency: F0, barriers: I3}, {frequency: F0, barriers: [{barrier: I3, nc: 1}]}]
            barriers: I2
    classes: {EXCEPT: 2, DISABLES: 2, COUNTED: 2, LOWEST: 5}

  - rule: a probability gains floor(0.5 − log p) classes, so 0.9 gains none (ruling 1)
    phenomena: *x
    scenarios:
      S: {frequency: F5, outcome: {event: Ignition, probability: 0.1, then: X, else: Y}}
      OVER: {causes: [{frequency: F0, condition: {event: Full, probability: 0.3163}}]}
      UNDER: {causes: [{id: own, frequency: F0, condition: {event: Full, probability: 0.3162}}]}
    classes: {OVER: 0, UNDER: 1}
    expect:
      phenomena.X.frequency.class: 6
      phenomena.Y.frequency.class: 5
      phenomena.Y.frequency.history: {n: 9, x: 6, class: 5}
      scenarios.UNDER.events.own.class: 0

  - rule: a probability of 0 ends a path, and what nothing reaches has no frequency
    phenomena: *x
    scenarios:
      S: {frequency: F1, outcome: {event: Ignition, probability: 1, then: X, else: Y}}
      NEVER: {gate: and, causes: [{frequency: F0}, {frequency: F0, condition: {event: Full, probability: 0}}], outcome: Y}
    expect:
      scenarios.NEVER.central: null
      phenomena.Y: {frequency: null, probability: null, gravity: serious, acceptability: null}
    findings: [unreached-phenomenon]

  - rule: in classes, paths are split by credit and each part is evaluated alone
    # All four make F1. Without the excepted one, three F2 are F2, and F3 after the barrier. OR(F3, F2) is F2.
    barriers: {P: *p1}
    scenarios:
      SPLIT:
        causes:
          - id: all
            causes: [{frequency: F2}, {frequency: F2}, {frequency: F2}, {id: odd, frequency: F2}]
            barriers: [{barrier: P, except: {odd: Not sized}}]
    classes: {SPLIT: 2}
    expect:
      scenarios.SPLIT.events.all.class: 1
      scenarios.SPLIT.central.history: {n: 1.12, x: 2, class: 2}
      scenarios.SPLIT.central.per_year: 0.004108

  - rule: barriers that may share a function count as one, without their PFDs
    barriers:
      A: {kind: active, function: One, pfd: 2e-2}
      B: {kind: passive, function: one, pfd: 3e-2}
      C: {kind: passive, function: Two, pfd: 3e-2}
      N: {kind: passive, pfd: 3e-2}
    scenarios:
      DISTINCT: {causes: [{frequency: 0.1, barriers: [A, C]}]}
      SAME: {causes: [{frequency: 0.1, barriers: [A, B]}]}
      UNNAMED: {causes: [{frequency: 0.1, barriers: [A, N]}]}
      ALONE: {causes: [{frequency: 0.1, barriers: N}]}
    expect:
      scenarios.DISTINCT.central.per_year: 6.0e-5
      scenarios.DISTINCT.central.history: {n: 6, x: 4, class: 3}
      scenarios.SAME.central.per_year: 0.001
      scenarios.SAME.central.history: {n: 4, x: 3, class: 2}
      scenarios.UNNAMED.central.per_year: 0.001
      scenarios.ALONE.central.per_year: 0.003

  - rule: barriers whose credit is under their sum count as one
    barriers: {A: {kind: instrumented, function: One, pfd: 2e-3}, B: {kind: instrumented, function: Two, pfd: 2e-3}}
    scenarios: {S: {causes: [{frequency: 0.1, barriers: [A, B]}]}}
    expect: {scenarios.S.central.per_year: 1.0e-4, scenarios.S.central.history: {n: 4, x: 4, class: 3}}

  - rule: a PFD on a human, manual-action or control barrier only sets its level (ruling 12)
    barriers: {H: {kind: human, pfd: 2e-2}, M: {kind: manual-action, pfd: 2e-2}, C: {kind: control, pfd: 2e-3}}
    scenarios:
      SH: {causes: [{frequency: 1, barriers: H}]}
      SM: {causes: [{frequency: 1, barriers: M}]}
      SC: {causes: [{frequency: 1, barriers: C}]}
    expect: {scenarios.SH.central.per_year: 0.1, scenarios.SM.central.per_year: 0.1, scenarios.SC.central.per_year: 0.1}

  - rule: works gets the frequency after the barriers listed before it, whatever the barrier's level
    barriers: {P: *p1, Q: {kind: passive, nc: 2}, SHUNTED: {kind: active, nc: 2, status: bypassed}}
    rejected: [SHUNTED]
    phenomena: *x
    scenarios: {S: {causes: [{frequency: F1, barriers: [{barrier: SHUNTED, works: X}, P, {barrier: Q, works: Y}]}]}}
    classes: {S: 4}
    expect: {phenomena.X.frequency.class: 1, phenomena.Y.frequency.class: 2, phenomena.Y.frequency.history.n: 4.0}

  - rule: assume_works ends only the paths on which the barrier counts
    barriers: {BUND: {kind: passive, nc: 2}}
    phenomena: *x
    scenarios:
      S:
        causes: [{frequency: F1}, {id: quake, frequency: F4}]
        outcome:
          barriers: [{barrier: BUND, assume_works: Usual practice, works: X, except: {quake: It cracks}}]
          fails: Y
    expect: {phenomena.X.frequency.class: 1, phenomena.Y.frequency.class: 4, phenomena.Y.frequency.per_year: 3.16e-5}

  - rule: a phenomenon is the OR of every leaf that names it, in all scenarios
    phenomena: *x
    scenarios:
      A: {frequency: F3, outcome: [X, Y]}
      B: {frequency: F3, outcome: {event: Wind, probability: 0.5, then: X, else: X}}
      C: {frequency: F3, outcome: X}
    expect:
      phenomena.X.frequency: {class: 2, history: {n: 3, x: 3, class: 3}, per_year: 0.000948}
      phenomena.X.probability: B
      phenomena.Y.probability: C
    findings: [treatments-disagree]

  - rule: the study's method decides the letter
    study: {method: history}
    barriers: {P: *p1, A: {kind: active, function: Two, nc: 1}}
    phenomena: *x
    scenarios: {S: {causes: [{frequency: F1, barriers: [P, A]}], outcome: X}}
    expect: {phenomena.X.frequency.class: 3, phenomena.X.probability: D}
    findings: [treatments-disagree, functions-not-listed]

  - rule: the letters run from A for F1 and more frequent to E for F5 and rarer
    phenomena: {A0: {}, A1: {}, B2: {}, C3: {}, D4: {}, E5: {}, E9: {}}
    scenarios:
      S0: {frequency: F-1, outcome: A0}
      S1: {frequency: F1, outcome: A1}
      S2: {frequency: F2, outcome: B2}
      S3: {frequency: F3, outcome: C3}
      S4: {frequency: F4, outcome: D4}
      S5: {frequency: F5, outcome: E5}
      S9: {frequency: F9, outcome: E9}
    expect: {phenomena.A0.probability: A, phenomena.A1.probability: A, phenomena.B2.probability: B,
             phenomena.C3.probability: C, phenomena.D4.probability: D, phenomena.E5.probability: E,
             phenomena.E9.probability: E, phenomena.E9.acceptability: null}
    findings: [gravity-not-given]
    says: 1 − exp(−f) = 0.9576
