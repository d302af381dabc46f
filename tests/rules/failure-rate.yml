# A component's rate. Alone and tested yearly, its PFD is λDU × 4380 h + λD × the repair time.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &yearly {<<: *trip, test_interval: 1 yr}

examples:
  - title: A rate is the same in any unit
    # 2e-6/h = 2000 FIT = 0.01752/yr, and 2e-6 × 4380 = 8.76e-3.
    components:
      A: {role: sensor, sil: 3, failure_rate: 2e-6/h}
      B: {role: sensor, sil: 3, failure_rate: 2000 FIT}
      C: {role: sensor, sil: 3, failure_rate: 0.01752/yr}
    barriers: {HOURS: {<<: *yearly, architecture: A}, FIT: {<<: *yearly, architecture: B}, YEARS: {<<: *yearly, architecture: C}}
    expect: {barriers.*.computed_pfd.value: {HOURS: 8.76e-3, FIT: 8.76e-3, YEARS: 8.76e-3}}

  - title: Diagnostics count only with a coverage and a repair time
    components:
      A: {role: sensor, sil: 3, failure_rate: 2e-6/h, diagnostics: 60 %, repair_time: 8 h}
      B: {role: sensor, sil: 3, failure_rate: 2e-6/h, diagnostics: yes, repair_time: 8 h}
      C: {role: sensor, sil: 3, failure_rate: 2e-6/h, diagnostics: 60 %}
    barriers: {BOTH: {<<: *yearly, architecture: A}, NO-COVERAGE: {<<: *yearly, architecture: B}, NO-REPAIR: {<<: *yearly, architecture: C}}
    expect:
      barriers.BOTH.computed_pfd.value: 3.52e-3  # 0.4 × 2e-6 × 4380 + 2e-6 × 8
      barriers.NO-COVERAGE.computed_pfd.value: 8.776e-3  # 2e-6 × (4380 + 8)
      barriers.NO-REPAIR.computed_pfd.value: 8.76e-3  # 2e-6 × 4380
    findings: [diagnostics-not-counted]
