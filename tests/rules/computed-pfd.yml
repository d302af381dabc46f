# What a computed PFD does to a level and to a frequency. With no diagnostics it is the rate × half the test interval.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &yearly {<<: *trip, test_interval: 1 yr}

examples:
  - title: A computed PFD of exactly 0.01 is NC 1
    # 2e-6 × 10000 / 2 = 0.01, and 2e-6 × 9999 / 2 = 0.009999.
    components: {A: {role: sensor, sil: 3, failure_rate: 2e-6/h}}
    barriers: {AT: {<<: *trip, architecture: A, test_interval: 10000 h}, UNDER: {<<: *trip, architecture: A, test_interval: 9999 h}}
    nc: {AT: 1, UNDER: 2}
    findings: [pfd-lowers-level]

  - title: It never raises a level
    # 1e-9 × 4380 would be NC 5. The SIL allows 1.
    components: {A: {role: sensor, sil: 1, failure_rate: 1 FIT}}
    barriers: {X: {<<: *yearly, architecture: A}}
    nc: {X: 1}

  - title: Frequencies use it if it is complete, or a stated PFD if that is worse
    # 1e-6 × 4380 = 4.38e-3. A partial sum leaves the 0.01 of NC 2.
    components: {A: {role: sensor, sil: 2, failure_rate: 1e-6/h}, UNRATED: {role: actuator, sil: 2}}
    barriers:
      X: {<<: *yearly, architecture: A}
      Y: {<<: *yearly, architecture: A, pfd: 6e-3}
      Z: {<<: *yearly, architecture: {detection: A, action: UNRATED}}
    scenarios:
      COMPLETE: {causes: [{frequency: 1/yr, barriers: X}]}
      STATED: {causes: [{frequency: 1/yr, barriers: Y}]}
      PARTIAL: {causes: [{frequency: 1/yr, barriers: Z}]}
    expect: {scenarios.*.central.per_year: {COMPLETE: 4.38e-3, STATED: 6.0e-3, PARTIAL: 0.01}}
    findings: [pfd-partial]
