# Which barriers are retained at all.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &good {detection: {mode: passive, information: good, availability: good},
           diagnosis: {information: good, guidance: good}, action: {stress: good, task: good}}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &person {kind: human, criteria: {independent: yes, effective: yes}}
  - &sil3 {role: actuator, sil: 3}

examples:
  - title: Only a barrier in service is retained
    barriers:
      A: {kind: active, nc: 2, status: bypassed}
      B: {kind: active, nc: 2, status: planned}
      C: {kind: active, nc: 2, status: retired}
    rejected: [A, B, C]
    nc: {A: 0, B: 0, C: 0}
    findings: [not-in-service]

  - title: A no to a selection criterion rejects a barrier, whatever its kind or stated level
    barriers:
      A: {kind: active, nc: 2, criteria: {independent: no}}
      B: {kind: human, nc: 2, criteria: {safety_use: no}}
      C: {kind: passive, nc: 2, criteria: {effective: no}}
      D: {kind: instrumented, nc: 2, criteria: {coordination: no}}
      E: {kind: instrumented, nc: 2, demand: continuous}
    rejected: [A, B, C, D, E]
    findings: [not-retained]

  - title: An incomplete barrier that states no level is not retained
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
