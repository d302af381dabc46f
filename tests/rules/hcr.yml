# No response within t has the probability exp(−((t/T − γ)/η)^β), and 1 while t/T ≤ γ.

shorthand:
  - &nominal {median_time: 100 min, experience: average, stress: active, interface: good}

examples:
  - title: The furnace of table 43
    # T = 30 min × 1.44 × 1.28 × 1.44 = 4777.5744 s.
    tasks:
      T30: {hcr: &furnace {behaviour: skill, median_time: 30 min, experience: novice, stress: low-vigilance, interface: average, available_time: 30 min}}
      T40: {hcr: {<<: *furnace, available_time: 40 min}}
      T50: {hcr: {<<: *furnace, available_time: 50 min}}
      T60: {hcr: {<<: *furnace, available_time: 60 min}}
      T70: {hcr: {<<: *furnace, available_time: 70 min}}
      T80: {hcr: {<<: *furnace, available_time: 80 min}}
      T90: {hcr: {<<: *furnace, available_time: 90 min}}
      T100: {hcr: {<<: *furnace, available_time: 100 min}}
      T110: {hcr: {<<: *furnace, available_time: 110 min}}
    expect:
      tasks.T30.hcr.median_seconds: 4777.5744
      tasks.*.hcr.probability: {T30: 1, T40: 1, T50: 1, T60: 0.92 ± 0.007, T70: 0.69 ± 0.007, T80: 0.49 ± 0.007,
                                T90: 0.34 ± 0.007, T100: 0.23 ± 0.007, T110: 0.16 ± 0.007}

  - title: On each curve, half the crews have responded at the median time
    tasks:
      SKILL: {hcr: {<<: *nominal, behaviour: skill, available_time: 100 min}}
      RULE: {hcr: {<<: *nominal, behaviour: rule, available_time: 100 min}}
      KNOWLEDGE: {hcr: {<<: *nominal, behaviour: knowledge, available_time: 100 min}}
    expect: {tasks.*.hcr.probability: {SKILL: 0.5 ± 0.001, RULE: 0.5 ± 0.001, KNOWLEDGE: 0.5 ± 0.001}}

  - title: No crew has responded until t/T passes γ
    # For skill, γ = 0.7, η = 0.407 and β = 1.2. At 0.71: exp(−(0.01 / 0.407)^1.2) = exp(−0.01171).
    tasks:
      AT: {hcr: {<<: *nominal, behaviour: skill, available_time: 70 min}}
      PAST: {hcr: {<<: *nominal, behaviour: skill, available_time: 71 min}}
    expect: {tasks.*.hcr.probability: {AT: 1, PAST: 0.9884 ± 0.0001}}
