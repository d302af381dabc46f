# A barrier's level is the lowest of its limits, and nothing else moves it.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &good {detection: {mode: passive, information: good, availability: good},
           diagnosis: {information: good, guidance: good}, action: {stress: good, task: good}}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &sil3 {role: actuator, sil: 3}
  - &plain {role: sensor}

examples:
  - title: The level is the lowest of all that apply
    components: {X: *sil3, WEAK: *plain}
    barriers:
      STATED: {<<: *trip, architecture: X, nc: 2}
      PFD: {<<: *trip, architecture: X, nc: 3, pfd: 2e-2}
      DEPENDS: {<<: *trip, architecture: X, depends_on: WEAK}
      ONLY-DEPENDS: {kind: passive, nc: 2, depends_on: WEAK}
      HUMAN: {<<: *trip, kind: manual-action, architecture: X, human: {<<: *good, action: {stress: fair, task: good}}}
    nc: {STATED: 2, PFD: 1, DEPENDS: 1, ONLY-DEPENDS: 1, HUMAN: 1}

  - title: A test that is overdue at the study's date is a warning, and leaves the level alone
    barriers: {A: {kind: active, nc: 1, test_interval: 1 yr, last_test: 30/11/2025}}
    nc: {A: 1}
    findings: [test-overdue, unused-barrier, unjustified, function-not-given]

  - title: A test that is due on the study's date is not overdue
    barriers: {A: {kind: active, nc: {value: 1, why: Known}, test_interval: 1 yr, last_test: "2025-12-01"}}
    no_findings: [test-overdue, test-not-checked, unjustified]

  - title: In a study with no date, a test cannot be checked
    study: {date: ""}
    barriers: {A: {kind: active, nc: 1, test_interval: 1 yr, last_test: "2020-01-01"}}
    findings: [test-not-checked]

  - title: A level written on an operator is no limit, and a finding says so
    components: {OP: {role: operator, nc: 0}, SPARE: *plain}
    barriers: {A: {kind: human, nc: 1, human: {operator: OP}}}
    findings: [ignored-field, unused-component]
