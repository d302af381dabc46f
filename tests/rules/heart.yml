# The nominal probability × Π((greatest effect − 1) × proportion + 1).

examples:
  - title: The furnace of table 44
    # Type E is 0.02, from 0.007 to 0.045. The effects make 2.2 × 2.2 × 3 = 14.52.
    tasks: {T: {heart: {task_type: E, conditions: {12: 0.4, 15: 0.6, 16: 1}}}}
    expect:
      tasks.T.heart.effects: {"12": 2.2, "15": 2.2, "16": 3}
      tasks.T.heart.probability: 0.2904
      tasks.T.heart.bounds: [0.10164, 0.6534]

  - title: The generic tasks of table 18
    tasks:
      A: {heart: {task_type: A}}
      B: {heart: {task_type: B}}
      C: {heart: {task_type: C}}
      D: {heart: {task_type: D}}
      E: {heart: {task_type: E}}
      F: {heart: {task_type: f}}
      G: {heart: {task_type: G}}
      H: {heart: {task_type: H}}
      M: {heart: {task_type: M}}
    expect:
      tasks.*.heart.probability: {A: 0.55, B: 0.26, C: 0.16, D: 0.09, E: 0.02, F: 0.003, G: 0.0004, H: 2.0e-5, M: 0.03}
      # The table prints an upper bound under F's nominal value. The guide takes 0.007.
      tasks.F.heart.bounds: [0.0008, 0.007]

  - title: A proportion runs from no effect to the greatest
    # Condition 1 multiplies by 17 at most.
    tasks: {NONE: {heart: {task_type: F, conditions: {1: 0}}}, FULL: {heart: {task_type: F, conditions: {1: 1}}}}
    expect: {tasks.*.heart.probability: {NONE: 0.003, FULL: 0.051}}

  - title: The conditions that the guide corrects, and those that take a count
    # Condition 34 is 1.1 × 1.05 for each further hour. Condition 37 has no count, and takes its least effect.
    tasks: {T: {heart: {task_type: F, conditions: {19: 1, 27: 1, 28: 1, 34: {proportion: 1, count: 2}, 37: 1, 38: 1}}}}
    expect: {tasks.T.heart.effects: {"19": 2.5, "27": 1.4, "28": 1.4, "34": 1.21275, "37": 1.03, "38": 1.02}}
    warnings: {T: [count-not-given]}
