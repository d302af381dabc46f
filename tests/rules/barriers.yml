shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &good {detection: {mode: passive, information: good, availability: good},
           diagnosis: {information: good, guidance: good}, action: {stress: good, task: good}}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &person {kind: human, criteria: {independent: yes, effective: yes}}
  - &sil3 {role: actuator, sil: 3}
  - &plain {role: sensor}
  - &proven {role: sensor, proven_in_use: yes}

examples:
  - rule: a PFD on a boundary takes the lower level (Ω10 table 4)
    barriers:
      A: {kind: active, pfd: "0.01"}
      B: {kind: active, pfd: "0.1"}
      C: {kind: active, pfd: "0.00999"}
      D: {kind: active, pfd: "1"}
      E: {kind: active, pfd: 1e-7}
    nc: {A: 1, B: 0, C: 2, D: 0, E: 3}

  - rule: only a barrier in service is retained
    barriers:
      A: {kind: active, nc: 2, status: bypassed}
      B: {kind: active, nc: 2, status: planned}
      C: {kind: active, nc: 2, status: retired}
    rejected: [A, B, C]
    nc: {A: 0, B: 0, C: 0}
    findings: [not-in-service]

  - rule: a no to a selection criterion rejects, needed or not, stated level or not
    barriers:
      A: {kind: active, nc: 2, criteria: {independent: no}}
      B: {kind: human, nc: 2, criteria: {safety_use: no}}
      C: {kind: passive, nc: 2, criteria: {effective: no}}
      D: {kind: instrumented, nc: 2, criteria: {coordination: no}}
      E: {kind: instrumented, nc: 2, demand: continuous}
    rejected: [A, B, C, D, E]
    findings: [not-retained]

  - rule: the response must be known and strictly shorter than the time available
    barriers:
      SOONER: {kind: active, nc: 1, response_time: 59 s, available_time: 1 min}
      EQUAL: {kind: active, nc: 1, response_time: 60 s, available_time: 1 min}
      UNKNOWN: {kind: active, nc: 1, available_time: 1 min}
      PASSIVE: {kind: passive, nc: 1, available_time: 1 min}
      CHECK: {kind: human, nc: 1, available_time: 1 min, human: {timing: verification}}
    rejected: [EQUAL, UNKNOWN]

  - rule: an incomplete barrier that states no level is not retained
    components: {X: *sil3, OP: {role: operator}, OP2: {role: operator}}
    barriers:
      NO-ARCHITECTURE: *trip
      NO-FAIL-SAFE: {<<: *trip, architecture: X, criteria: {<<: *all, fail_safe: ""}}
      ACTIVE: {kind: active, architecture: X, criteria: {<<: *all, fail_safe: ""}}
      FIVE-RATINGS: {<<: *person, human: {<<: *good, action: {stress: good}}}
      MANUAL-UNRATED: {<<: *trip, kind: manual-action, architecture: X}
      TWO-OPERATORS: {<<: *person, human: {<<: *good, operator: [OP, OP2]}}
      ONE-OPERATOR: {<<: *person, human: {<<: *good, operator: OP}}
      CONTROL: {kind: control, architecture: X, criteria: {independent: yes, effective: yes}}
      PASSIVE: {kind: passive, criteria: {independent: yes, effective: yes}}
    rejected: [NO-ARCHITECTURE, NO-FAIL-SAFE, FIVE-RATINGS, MANUAL-UNRATED, TWO-OPERATORS, CONTROL, PASSIVE]
    nc: {ACTIVE: 3, ONE-OPERATOR: 2}
    findings: [incomplete]

  - rule: each kind has its highest level, and none is above 3 (ruling 8)
    barriers:
      P: {kind: passive, nc: {value: 4, why: Audited}}
      A: {kind: active, nc: 4}
      I: {kind: instrumented, nc: 4}
      M: {kind: manual-action, nc: 3}
      C: {kind: control, nc: 3}
      H: {kind: human, nc: 3}
    nc: {P: 3, A: 3, I: 3, M: 2, C: 1, H: 2}
    findings: [stated-above-computed]

  - rule: a no to another criterion leaves it retained at NC 0
    barriers:
      A: {kind: active, nc: 2, criteria: {tested: no}}
      B: {kind: passive, nc: 2, criteria: {maintained: no}}
      C: {kind: human, nc: 2, criteria: {proven_concept: no}}
      D: {kind: instrumented, nc: 2, criteria: {fail_safe: no}}
      E: {kind: manual-action, nc: 2, criteria: {fail_safe: no}}
      F: {kind: control, nc: 1, criteria: {bypass_managed: no}}
    nc: {A: 0, B: 0, C: 0, D: 0, E: 0, F: 0}
    findings: [criterion-not-met]

  - rule: the answers that cost nothing
    components: {X: *sil3, UPS: {role: power, proven_in_use: yes}}
    barriers:
      A: {kind: instrumented, nc: 2, criteria: {backed_up: no, fail_safe: not-applicable}}
      B: {kind: passive, nc: 2, criteria: {tested: no, fail_safe: no}}
      C: {kind: active, nc: 2, criteria: {fail_safe: no}}
      D: {kind: human, nc: 2, criteria: {fail_safe: no}}
      E: {<<: *trip, criteria: {<<: *all, fail_safe: no}, architecture: {action: X, power: UPS}}
    nc: {A: 2, B: 2, C: 2, D: 2, E: 2}
    no_findings: [criterion-not-met]

  - rule: a monitored concept limits any barrier to 1
    barriers:
      A: {kind: instrumented, nc: 3, criteria: {proven_concept: monitored}}
      P: {kind: passive, nc: 2, criteria: {proven_concept: monitored}}
    nc: {A: 1, P: 1}

  - rule: the technical time adds the slowest component of each role in each sub-system
    # Detection: 5 s (the slower sensor) + 1 s (its relay). Action: 2 s (another relay) + 20 s. In all, 28 s.
    components:
      S1: {role: sensor, response_time: 3 s}
      S2: {role: sensor, response_time: 5 s}
      R1: {role: relay, response_time: 1 s}
      R2: {role: relay, response_time: 2 s}
      V: {role: actuator, response_time: 20 s}
      DISC: {role: passive}
      SLOW: {role: sensor}
    barriers:
      IN-TIME: &timed
        <<: *trip
        architecture: {detection: {all: [{any: [S1, S2]}, R1]}, action: {all: [R2, V, DISC]}}
        available_time: 28001 ms
      LATE: {<<: *timed, available_time: 28 s}
      OWN-TIME: {<<: *timed, available_time: 28 s, response_time: {sense: 7 s, act: 20 s}}
      ONE-MISSING: {<<: *trip, architecture: {any: [S1, SLOW]}, available_time: 1 h}
    rejected: [LATE, ONE-MISSING]
    says: 5 s + 1 s + 2 s + 20 s = 28 s

  - rule: a manual-action barrier needs both parts of its time, and another kind either
    components: {X: *sil3}
    barriers:
      BOTH: {kind: manual-action, nc: 1, response_time: 1 min, human: {response_time: 3 min}, available_time: 5 min}
      SUM: {kind: manual-action, nc: 1, response_time: 2 min, human: {response_time: 3 min}, available_time: 5 min}
      TECHNICAL: {kind: manual-action, nc: 1, response_time: 1 min, available_time: 5 min}
      HUMAN: {kind: manual-action, nc: 1, human: {response_time: 1 min}, available_time: 5 min}
      EITHER: {kind: human, nc: 1, response_time: 1 min, available_time: 5 min}
      PARTLY: {kind: human, nc: 1, architecture: X, human: {response_time: 1 min}, available_time: 5 min}
    rejected: [SUM, TECHNICAL, HUMAN]
    findings: [partial-response-time]

  - rule: efficiency leaves the level alone and calls for a residual outcome
    components: {X: {<<: *sil3, efficiency: 80 %}}
    barriers: {A: {<<: *trip, architecture: X, efficiency: 95 %}}
    scenarios: {S: {causes: [{frequency: F1, barriers: A}]}}
    nc: {A: 3}
    findings: [no-residual-outcome]
    says: Its efficiency is 80 %

  - rule: the level is the lowest of all that apply
    components: {X: *sil3, WEAK: *plain}
    barriers:
      STATED: {<<: *trip, architecture: X, nc: 2}
      PFD: {<<: *trip, architecture: X, nc: 3, pfd: 2e-2}
      DEPENDS: {<<: *trip, architecture: X, depends_on: WEAK}
      ONLY-DEPENDS: {kind: passive, nc: 2, depends_on: WEAK}
      HUMAN: {<<: *trip, kind: manual-action, architecture: X, human: {<<: *good, action: {stress: fair, task: good}}}
    nc: {STATED: 2, PFD: 1, DEPENDS: 1, ONLY-DEPENDS: 1, HUMAN: 1}

  - rule: a passive barrier passes 2 only with a reason for its stated level
    barriers:
      BARE: {kind: passive, nc: 3}
      EMPTY: {kind: passive, nc: {value: 3, why: ""}}
      PFD: {kind: passive, pfd: {value: 2e-4, why: Calculated}}
      JUSTIFIED: {kind: passive, nc: {value: 3, why: Audited}}
    nc: {BARE: 2, EMPTY: 2, PFD: 2, JUSTIFIED: 3}

  - rule: demand is low up to one a year, or three if tested as often and backed up
    components: {X: *proven}
    barriers:
      ONE: {<<: *trip, architecture: X, demand: 1/yr}
      MORE: {<<: *trip, architecture: X, demand: 1.01/yr}
      SILENT: {<<: *trip, architecture: X, demand: ""}
      F0: {<<: *trip, architecture: X, demand: F0}
      THREE: &three {<<: *trip, architecture: X, demand: 3/yr, test_interval: 4 months, criteria: {<<: *all, backed_up: yes}}
      SELDOM-TESTED: {<<: *three, test_interval: 5 months}
      ALONE: {<<: *three, criteria: *all}
      FOUR: {<<: *three, demand: 4/yr, test_interval: 1 month}
    nc: {ONE: 2, MORE: 1, SILENT: 1, F0: 2, THREE: 2, SELDOM-TESTED: 1, ALONE: 1, FOUR: 1}
    findings: [demand-not-given]

  - rule: diagnostics means a coverage above 60 %, and "no" claims nothing
    components:
      SIXTY: {role: sensor, diagnostics: 60 %, claim_upper: Studied}
      MORE: {role: sensor, diagnostics: 61 %, claim_upper: Studied}
      UNCLAIMED: {role: sensor, diagnostics: yes, claim_upper: "no"}
    barriers: {A: {<<: *trip, architecture: SIXTY}, B: {<<: *trip, architecture: MORE}, C: {<<: *trip, architecture: UNCLAIMED}}
    nc: {A: 1, B: 2, C: 1}

  - rule: active devices take tables 6 and 8, where diagnostics earn nothing (ruling 4)
    components: {D: {role: device, proven_in_use: yes, diagnostics: yes, claim_upper: Studied}}
    barriers: {A: {<<: *trip, kind: active, demand: high, architecture: D}}
    nc: {A: 1}
    says: Ω10 table 8

  - rule: a SIL gives a ladder, and programmable logic without one stays at 1
    components:
      SIL1: {role: sensor, sil: SIL 1, proven_in_use: yes}
      SIL1B: {role: sensor, sil: 1}
      PLC: {role: plc, sil: 3}
      PLC2: {role: plc}
      BUS: {role: fieldbus}
      SAFE-BUS: {role: fieldbus, sil: 2}
      APS: {role: safety-plc}
      DISC: {role: passive}
    barriers:
      A: {<<: *trip, architecture: SIL1}
      B: {<<: *trip, demand: high, architecture: {any: [SIL1, SIL1B]}}
      C: {<<: *trip, architecture: {any: [PLC, PLC2]}}
      D: {<<: *trip, architecture: {any: [BUS, APS]}}
      E: {<<: *trip, architecture: SAFE-BUS}
      F: {<<: *trip, architecture: DISC}
    nc: {A: 1, B: 2, C: 1, D: 1, E: 2, F: 2}

  - rule: a component's stated level is a ceiling, and raises it only with a reason
    components:
      LOWERED: {<<: *proven, nc: 1}
      BARE: {role: sensor, nc: 3}
      JUSTIFIED: {role: sensor, nc: {value: 3, why: Certified}}
      WITH-SIL: {role: sensor, sil: 1, nc: {value: 3, why: Certified}}
      PLC: {role: plc, nc: {value: 2, why: Certified}}
      EQUAL: {role: sensor, nc: {value: 1, why: Certified}}
      OTHER: *plain
    barriers:
      A: {<<: *trip, architecture: LOWERED}
      B: {<<: *trip, architecture: BARE}
      C: {<<: *trip, architecture: JUSTIFIED}
      D: {<<: *trip, architecture: WITH-SIL}
      E: {<<: *trip, architecture: PLC}
      F: {<<: *trip, demand: high, architecture: {any: [EQUAL, OTHER]}}
    nc: {A: 1, B: 1, C: 3, D: 1, E: 1, F: 1}
    findings: [stated-above-computed]

  - rule: blocks drop their channels at level 0, and a vote counts its two weakest
    components: {A: *plain, B: *plain, C: *plain, P: *proven, Q: *proven, Z: {role: sensor, nc: 0}, Z2: {role: sensor, nc: 0}}
    barriers:
      SERIES: {<<: *trip, architecture: {all: [P, A]}}
      PARALLEL: {<<: *trip, architecture: {any: [P, A]}}
      1oo3: {<<: *trip, architecture: {vote: 1oo3, of: [A, B, C]}}
      2oo2: {<<: *trip, architecture: {vote: 2oo2, of: [P, Q]}}
      2oo3: {<<: *trip, architecture: {vote: 2oo3, of: [P, A, B]}}
      2oo3-BETTER: {<<: *trip, architecture: {vote: 2oo3, of: [P, Q, A]}}
      2oo4: {<<: *trip, architecture: {vote: 2oo4, of: [P, A, B, C]}}
      NO-SPARE: {<<: *trip, architecture: {vote: 2oo3, of: [P, A, Z]}}
      TOO-FEW: {<<: *trip, architecture: {vote: 2oo3, of: [P, Z, Z2]}}
      DEAD-CHANNEL: {<<: *trip, architecture: {any: [A, Z]}}
      NESTED: {<<: *trip, demand: high, architecture: {any: [{any: [A, B]}, C]}}
    nc: {SERIES: 1, PARALLEL: 3, 1oo3: 3, 2oo2: 2, 2oo3: 2, 2oo3-BETTER: 3, 2oo4: 2, NO-SPARE: 1, TOO-FEW: 0,
         DEAD-CHANNEL: 1, NESTED: 2}

  - rule: a component in several channels limits their redundancy
    components: {A: *plain, B: *plain, X: *plain}
    barriers: {T: {<<: *trip, architecture: {any: [{all: [A, X]}, {all: [B, X]}]}}}
    nc: {T: 1}
    findings: [shared-element]
    says: Several of its channels rely on X

  - rule: ten components at its level that each defeat it take a level off, unless it has a PFD (ruling 6)
    components: {C0: *proven, C1: *proven, C2: *proven, C3: *proven, C4: *proven, C5: *proven, C6: *proven, C7: *proven,
                 C8: *proven, C9: *proven, BETTER: *sil3}
    barriers:
      NINE: {<<: *trip, architecture: {all: [C0, C1, C2, C3, C4, C5, C6, C7, C8, BETTER]}}
      TEN: &ten {<<: *trip, architecture: {all: [C0, C1, C2, C3, C4, C5, C6, C7, C8]}, depends_on: C9}
      CALCULATED: {<<: *ten, pfd: 9e-3}
      REDUNDANT: {<<: *trip, architecture: {all: [C0, C1, C2, C3, C4, C5, C6, C7, {any: [C8, C9]}]}}
    nc: {NINE: 2, TEN: 1, CALCULATED: 2, REDUNDANT: 2}

  - rule: each human penalty is the worse of its two ratings, and the level is never under 0
    barriers:
      GOOD: {<<: *person, human: *good}
      TWO-FAIR: {<<: *person, human: {<<: *good, action: {stress: fair, task: "-1"}}}
      APART: {<<: *person, human: {<<: *good, action: {stress: fair, task: good}, diagnosis: {information: good, guidance: fair}}}
      WORST: {<<: *person, human: {<<: *good, action: {stress: poor, task: good}, diagnosis: {information: poor, guidance: fair}}}
      STATED: {kind: human, nc: 2, human: {action: {stress: fair}}}
    nc: {GOOD: 2, TWO-FAIR: 1, APART: 0, WORST: 0, STATED: 1}

  - rule: two ordinary relays reach NC 2, with a warning (ruling 10)
    components: {R1: {role: relay}, R2: {role: relay}}
    barriers: {A: {<<: *trip, architecture: {any: [R1, R2]}}}
    nc: {A: 2}
    findings: [ordinary-relays]

  - rule: half the time available with stress rated good is a warning (ruling 11)
    barriers: {A: {<<: *person, available_time: 10 min, human: {<<: *good, response_time: 5 min}}}
    nc: {A: 2}
    findings: [tight-margin]

  - rule: under half the time available is not (ruling 11)
    barriers: {A: {<<: *person, available_time: 10 min, human: {<<: *good, response_time: 299 s}}}
    no_findings: [tight-margin, kinetics-not-checked]

  - rule: a test is overdue after its due date, as of the study's date
    barriers: {A: {kind: active, nc: 1, test_interval: 1 yr, last_test: 30/11/2025}}
    nc: {A: 1}
    findings: [test-overdue, unused-barrier, unjustified, function-not-given]

  - rule: a test due on the study's date is not overdue
    barriers: {A: {kind: active, nc: {value: 1, why: Known}, test_interval: 1 yr, last_test: "2025-12-01"}}
    no_findings: [test-overdue, test-not-checked, unjustified]

  - rule: a test cannot be checked in a study with no date
    study: {date: ""}
    barriers: {A: {kind: active, nc: 1, test_interval: 1 yr, last_test: "2020-01-01"}}
    findings: [test-not-checked]

  - rule: a level on an operator is not used, and says so
    components: {OP: {role: operator, nc: 0}, SPARE: *plain}
    barriers: {A: {kind: human, nc: 1, human: {operator: OP}}}
    findings: [ignored-field, unused-component]

  - rule: a filler is no reason, and earns nothing
    components: {C: {role: sensor, diagnostics: yes, claim_upper: N/A}, D: {role: sensor, nc: {value: 3, why: À compléter}}}
    phenomena: {X: {gravity: serious}}
    barriers:
      A: {<<: *trip, architecture: C}
      B: {<<: *trip, architecture: D}
      P: {kind: passive, nc: {value: 3, why: "-"}}
    scenarios: {S: {causes: [{frequency: F0, barriers: [{barrier: P, assume_works: Sans objet, works: X}]}]}}
    nc: {A: 1, B: 1, P: 2}
    classes: {S: 2}
