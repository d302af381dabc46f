# A frequency or a demand drawn from a task. HEART's type E fails with a probability of 0.02.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &proven {role: sensor, proven_in_use: yes}

examples:
  - title: It is the probability times the number of times a year, exactly
    # 0.02 × 5 = 0.1 is F0, and 0.02 × 4.9 = 0.098 is F1.
    tasks: {T: {heart: {task_type: E}}}
    scenarios:
      AT: {frequency: {task: T, method: heart, times: 5}}
      UNDER: {frequency: {task: T, method: heart, times: 4.9}}
    classes: {AT: 0, UNDER: 1}
    expect: {scenarios.*.central.per_year: {AT: 0.1, UNDER: 0.098}}

  - title: A demand is low up to one a year
    # 0.02 × 50 = 1. A proven sensor is NC 2 at low demand, and NC 1 at high.
    tasks: {T: {heart: {task_type: E}}}
    components: {X: *proven}
    barriers:
      LOW: {<<: *trip, architecture: X, demand: {task: T, method: heart, times: 50}}
      HIGH: {<<: *trip, architecture: X, demand: {task: T, method: heart, times: 51}}
    nc: {LOW: 2, HIGH: 1}
