# A rate from operating experience: χ²(2n + 2) / 2T, at 70 %. Tested yearly, the PFD is the rate × 4380 h.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &proven {role: sensor, proven_in_use: yes}
  - &yearly {<<: *trip, test_interval: 1 yr}

examples:
  - title: With no failure, NC 2 takes a little over 527,000 hours
    # χ²(2) = −2 ln 0.3 = 2.408, and 1.204 × 4380 / T is 0.01 at T = 527,340 h.
    components:
      A: {<<: *proven, experience: {units: 10, hours: 53000, failures: 0}}
      B: {<<: *proven, experience: {units: 10, hours: 52000, failures: 0}}
    barriers: {ENOUGH: {<<: *yearly, architecture: A}, SHORT: {<<: *yearly, architecture: B}}
    nc: {ENOUGH: 2, SHORT: 1}
    expect: {barriers.*.computed_pfd.value: {ENOUGH: 0.00995 ± 0.000005, SHORT: 0.01014 ± 0.000005}}
    findings: {SHORT: [proven-not-supported]}
    no_findings: {ENOUGH: [proven-not-supported]}

  - title: A failure raises the bound, and a stated rate counts if it is higher
    components:
      A: {<<: *proven, experience: {units: 10, hours: 100000, failures: 1}}
      B: {<<: *proven, experience: {units: 10, hours: 100000, failures: 0}, failure_rate: 2e-6/h}
      C: {<<: *proven, experience: {units: 10, hours: 100000, failures: 0}, failure_rate: 1e-6/h}
    barriers: {FAILED: {<<: *yearly, architecture: A}, HIGHER: {<<: *yearly, architecture: B}, LOWER: {<<: *yearly, architecture: C}}
    expect:
      barriers.FAILED.computed_pfd.value: 0.010683 ± 0.000005  # χ²(4) = 4.878, and 4.878 / 2e6 × 4380
      barriers.HIGHER.computed_pfd.value: 8.76e-3  # 2e-6 × 4380
      barriers.LOWER.computed_pfd.value: 0.005273 ± 0.000005  # 1.204e-6 × 4380
