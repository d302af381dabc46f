# Causes of which one is enough.

examples:
  - title: Four inputs in the most frequent class make the next, and three do not
    scenarios:
      THREE: {causes: [{frequency: F3}, {frequency: F3}, {frequency: F3}, {frequency: F4}]}
      FOUR: {causes: [{frequency: F3}, {frequency: F3}, {frequency: F3}, {frequency: F3}]}
      FOUR-RARER: {causes: [{frequency: F2}, {frequency: F3}, {frequency: F3}, {frequency: F3}, {frequency: F3}]}
    classes: {THREE: 3, FOUR: 2, FOUR-RARER: 2}

  - title: The other two treatments add their inputs
    # 1 F2 + 3 F3 = 1.3 F2, and 3.16e-3 + 3 × 3.16e-4 = 4.108e-3.
    scenarios: {S: {causes: [{frequency: F2}, {frequency: F3}, {frequency: F3}, {frequency: F3}]}}
    expect: {scenarios.S.central: {class: 2, history: {n: 1.3, x: 2, class: 2}, per_year: 4.108e-3}}
