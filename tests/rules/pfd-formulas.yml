# The PFD of a block.
# Each sensor has λDU = 1e-6/h and λDD = 1.5e-6/h, so tCE = 0.4 × 4380 + 8 = 1760 h and tGE = 0.4 × 2920 + 8 = 1176 h.
# Alone, its PFD is 2.5e-6 × 1760 = 4.4e-3.
# Independent failures: I = (0.95 × 1.5e-6 + 0.9 × 1e-6)² × 1760 × 1176 = 1.11883464e-5.
# Common causes: C = 0.05 × 1.5e-6 × 8 + 0.1 × 1e-6 × 4388 = 4.394e-4.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &yearly {<<: *trip, test_interval: 1 yr}
  - &rated {role: sensor, sil: 3, failure_rate: 2.5e-6/h, diagnostics: 60 %, repair_time: 8 h}
  - &beta {beta: 10 %, beta_detected: 5 %}

examples:
  - title: The four blocks that have a formula
    components: {A: *rated, B: *rated, C: *rated}
    barriers:
      1oo1: {<<: *yearly, architecture: A}
      1oo2: {<<: *yearly, architecture: {any: [A, B], <<: *beta}}
      2oo2: {<<: *yearly, architecture: {vote: 2oo2, of: [A, B], <<: *beta}}
      2oo3: {<<: *yearly, architecture: {vote: 2oo3, of: [A, B, C], <<: *beta}}
    expect:
      barriers.1oo1.computed_pfd.value: 4.4e-3  # λD × tCE
      barriers.1oo2.computed_pfd.value: 4.617766928e-4  # 2 I + C
      barriers.2oo2.computed_pfd.value: 8.8e-3  # 2 λD × tCE
      barriers.2oo3.computed_pfd.value: 5.065300784e-4  # 6 I + C

  - title: Sub-systems add up, with what the barrier depends on
    components: {A: *rated, B: *rated, C: *rated}
    barriers: {X: {<<: *yearly, architecture: {detection: A, action: B}, depends_on: C}}
    expect: {barriers.X.computed_pfd.value: 1.32e-2}  # 3 × 4.4e-3
