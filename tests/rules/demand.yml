# Low or high demand. A sensor that is proven in use is NC 2 at low demand and NC 1 at high (Ω10 table 9).

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &proven {role: sensor, proven_in_use: yes}

examples:
  - title: Demand is low up to one a year, or up to three if the barrier is tested as often and backed up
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

  - title: A barrier is called on only when those before it fail
    # 10 a year, divided by 10 by P, is one demand a year on A: still low.
    components: {X: *proven}
    barriers: {A: {kind: active, nc: 1, demand: low, architecture: X}, P: {kind: passive, nc: 1}}
    scenarios: {S: {causes: [{frequency: 10/yr, barriers: [P, A]}]}}
    no_findings: [demand-contradicted]

  - title: A low demand that the bow-tie contradicts is a warning
    # 10.1 a year, divided by 10, is 1.01.
    components: {X: *proven}
    barriers: {A: {kind: active, nc: 1, demand: low, architecture: X}, P: {kind: passive, nc: 1}}
    scenarios: {S: {causes: [{frequency: 10.1/yr, barriers: [P, A]}]}}
    findings: [demand-contradicted]
