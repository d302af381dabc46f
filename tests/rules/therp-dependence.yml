# The probability that a check misses an error, with N the checker's own error probability.

shorthand:
  - &step [{id: a, title: Read the level}]

examples:
  - title: The five levels of dependence
    # The step's error probability is 0.1, and N = 0.01.
    tasks:
      ZERO: {steps: *step, therp: {steps: {a: {hep: 0.1, check: {hep: 0.01, dependence: zero}}}}}
      LOW: {steps: *step, therp: {steps: {a: {hep: 0.1, check: {hep: 0.01, dependence: low}}}}}
      MODERATE: {steps: *step, therp: {steps: {a: {hep: 0.1, check: {hep: 0.01, dependence: moderate}}}}}
      HIGH: {steps: *step, therp: {steps: {a: {hep: 0.1, check: {hep: 0.01, dependence: high}}}}}
      COMPLETE: {steps: *step, therp: {steps: {a: {hep: 0.1, check: {hep: 0.01, dependence: complete}}}}}
    expect:
      tasks.*.therp.probability:
        ZERO: 0.001  # 0.1 × N
        LOW: 0.00595  # 0.1 × (1 + 19 N) / 20
        MODERATE: 0.015142857143  # 0.1 × (1 + 6 N) / 7
        HIGH: 0.0505  # 0.1 × (1 + N) / 2
        COMPLETE: 0.1  # 0.1 × 1
