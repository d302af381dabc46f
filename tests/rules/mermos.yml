# The sum over scenarios of context × CICAs × no reconfiguration, plus a residual.

examples:
  - title: Scenarios add up, with a residual of 1e-5 × K
    # 0.01 × 0.1 × 0.9 × 0.5 = 4.5e-4, and 0.01 × 0.1 = 1e-3.
    tasks:
      K1:
        mermos: &mission
          structural_factor: 1
          scenarios:
            - {title: Late, context: {Gauge fails: 0.01, Night: 0.1}, cicas: {Focus: 0.9}, non_reconfiguration: 0.5}
            - {title: Wrong, cicas: {Haste: 0.01}, non_reconfiguration: 0.1}
      K10: {mermos: {<<: *mission, structural_factor: 10}}
    expect:
      tasks.K1.mermos.scenarios.*.probability: [4.5e-4, 1.0e-3]
      tasks.*.mermos.probability: {K1: 1.46e-3, K10: 1.55e-3}

  - title: The residual is 1e-4 once the sum exceeds 0.01
    # Unlikely is 0.1, so the sums are 0.01 and 0.0101.
    tasks:
      AT: {mermos: {structural_factor: 3, scenarios: [{title: Late, cicas: {Focus: unlikely}, non_reconfiguration: peu probable}]}}
      OVER: {mermos: {structural_factor: 3, scenarios: [{title: Late, cicas: {Focus: 0.101}, non_reconfiguration: unlikely}]}}
    expect: {tasks.*.mermos.residual: {AT: 3.0e-5, OVER: 1.0e-4}, tasks.*.mermos.probability: {AT: 0.01003, OVER: 0.0102}}
