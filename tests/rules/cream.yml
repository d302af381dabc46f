# A task's probability by CREAM. In the neutral conditions, no effect is significant and every weight is 1.

shorthand:
  - &steps [{id: a, title: Read the level}, {id: b, title: Close the valve}]
  - &neutral {organisation: efficient, working_conditions: compatible, interface: adequate, procedures: acceptable,
              goals: matching, time: temporarily-inadequate, time_of_day: day, training: limited, collaboration: efficient}

examples:
  - title: With steps, the task takes the highest
    # Table 29: O1 is 0.001, and E5 is 0.03.
    tasks: {T: {steps: *steps, cream: {conditions: *neutral, steps: {a: {activity: observe, failure: O1}, b: {activity: execute, failure: E5}}}}}
    expect: {tasks.T.cream.probability: 0.03, tasks.T.cream.failures: {O: 1, I: 0, P: 0, E: 1}}

  - title: With no steps, it takes the top of its control mode's interval
    tasks: {T: {cream: {conditions: *neutral}}}
    expect: {tasks.T.cream.mode: tactical, tasks.T.cream.probability: 0.1}
