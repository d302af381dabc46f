# A step's nominal probability, weighed. Table 29 gives 0.001 for O1, and 0.03 for E5.

shorthand:
  - &steps [{id: a, title: Read the level}, {id: b, title: Close the valve}]
  - &neutral {organisation: efficient, working_conditions: compatible, interface: adequate, procedures: acceptable,
              goals: matching, time: temporarily-inadequate, time_of_day: day, training: limited, collaboration: efficient}

examples:
  - title: The detailed approach multiplies table 32's weights for the failure's function
    # Night weighs 1.2. A deficient organisation weighs 1 on observation, and 2 on execution.
    tasks:
      T:
        steps: *steps
        cream:
          conditions: {<<: *neutral, time_of_day: night, organisation: deficient}
          steps: &failures {a: {activity: observe, failure: O1}, b: {activity: execute, failure: E5}}
    expect: {tasks.T.cream.steps.*.weight: [1.2, 2.4], tasks.T.cream.steps.*.probability: [0.0012, 0.072]}

  - title: The simplified approach takes table 30's mean for the control mode
    # Tactical weighs 1.9, and opportunistic 7.5.
    tasks:
      TACTICAL: {steps: *steps, cream: {approach: simplified, conditions: *neutral, steps: *failures}}
      OPPORTUNISTIC:
        steps: *steps
        cream: {approach: simplified, conditions: {<<: *neutral, time_of_day: night, goals: more}, steps: *failures}
    expect: {tasks.*.cream.steps.*.probability: {TACTICAL: [0.0019, 0.057], OPPORTUNISTIC: [0.0075, 0.225]}}

  - title: An adjusted condition is weighed at its nearest level with that effect
    # The interface weighs 5 and the procedures 2. Goals follow them, and weigh 2 as if there were too many.
    tasks:
      T:
        steps: *steps
        cream: {conditions: {<<: *neutral, interface: inappropriate, procedures: inappropriate}, steps: *failures}
    expect: {tasks.T.cream.steps.*.weight: [20, 20]}
