# Rows of THERP's tables, named in place of numbers.

shorthand:
  - &step [{id: a, title: Read the level}]

examples:
  - title: The omissions of table 6
    tasks:
      SHORT-CHECKED: {steps: *step, therp: {steps: {a: {hep: short-list-checked}}}}
      LONG-CHECKED: {steps: *step, therp: {steps: {a: {hep: long-list-checked}}}}
      SHORT: {steps: *step, therp: {steps: {a: {hep: short-list}}}}
      LONG: {steps: *step, therp: {steps: {a: {hep: long-list}}}}
      NOT-USED: {steps: *step, therp: {steps: {a: {hep: procédure non utilisée}}}}
    expect: {tasks.*.therp.probability: {SHORT-CHECKED: 0.001, LONG-CHECKED: 0.003, SHORT: 0.003, LONG: 0.01, NOT-USED: 0.05}}

  - title: Stress and experience multiply the probability, and work is dynamic unless it says otherwise
    tasks:
      IDLE: {steps: *step, therp: {steps: {a: {hep: 0.05, factor: {stress: very-low, experience: skilled}}}}}
      GUIDED: {steps: *step, therp: {steps: {a: {hep: 0.003, factor: {stress: moderately-high, experience: novice, work: step-by-step}}}}}
      DYNAMIC: {steps: *step, therp: {steps: {a: {hep: 0.003, factor: {stress: moderately-high, experience: novice}}}}}
    expect: {tasks.*.therp.probability: {IDLE: 0.1, GUIDED: 0.012, DYNAMIC: 0.03}}  # × 2, × 4 and × 10

  - title: Under extreme stress, dynamic work takes the table's 0.25, or its own probability if that is higher
    tasks:
      LOWER: {steps: *step, therp: {steps: {a: {hep: 0.003, factor: {stress: extremely-high, experience: skilled}}}}}
      HIGHER: {steps: *step, therp: {steps: {a: {hep: 0.4, factor: {stress: extremely-high, experience: skilled}}}}}
    expect: {tasks.*.therp.probability: {LOWER: 0.25, HIGHER: 0.4}}
