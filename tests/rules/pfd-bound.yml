# What is counted where no formula applies.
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
  - title: With no β, only the channels that must work are counted
    components: {A: *rated, B: *rated, C: *rated}
    barriers: {1oo2: {<<: *yearly, architecture: {any: [A, B]}}, 2oo3: {<<: *yearly, architecture: {vote: 2oo3, of: [A, B, C]}}}
    expect: {barriers.*.computed_pfd.value: {1oo2: 4.4e-3, 2oo3: 8.8e-3}}
    findings: [beta-not-given]

  - title: Another vote, k out of n, counts as k out of k + 1
    components: {A: *rated, B: *rated, C: *rated, D: *rated}
    barriers:
      1oo3: {<<: *yearly, architecture: {any: [A, B, C], <<: *beta}}
      2oo4: {<<: *yearly, architecture: {vote: 2oo4, of: [A, B, C, D], <<: *beta}}
      3oo4: {<<: *yearly, architecture: {vote: 3oo4, of: [A, B, C, D], <<: *beta}}
    expect:
      barriers.1oo3.computed_pfd.value: 4.617766928e-4  # 2 I + C
      barriers.2oo4.computed_pfd.value: 5.065300784e-4  # 6 I + C
      barriers.3oo4.computed_pfd.value: 5.736601568e-4  # 12 I + C

  - title: Channels that differ all take the worst rates
    components: {A: *rated, BETTER: {<<: *rated, failure_rate: 1e-7/h}}
    barriers: {X: {<<: *yearly, architecture: {any: [A, BETTER], <<: *beta}}}
    expect: {barriers.X.computed_pfd.value: 4.617766928e-4}  # 2 I + C, as with two of A

  - title: A component in several channels leaves the block no redundancy
    components: {A: *rated, B: *rated, C: *rated}
    barriers: {X: {<<: *yearly, architecture: {any: [{all: [A, C]}, {all: [B, C]}], <<: *beta}}}
    expect: {barriers.X.computed_pfd.value: 8.8e-3}  # one channel of two components
