# The control mode, from the negative effects less the positive ones. The neutral conditions have neither.

shorthand:
  - &neutral {organisation: efficient, working_conditions: compatible, interface: adequate, procedures: acceptable,
              goals: matching, time: temporarily-inadequate, time_of_day: day, training: limited, collaboration: efficient}

examples:
  - title: Control is strategic at −4, tactical from −3 to 1, opportunistic from 2 to 5, and scrambled from 6
    tasks:
      # Three positives, and collaboration follows two of them.
      MINUS-4: {cream: {conditions: {<<: *neutral, organisation: very-efficient, training: experienced, time: adequate}}}
      MINUS-3: {cream: {conditions: {<<: *neutral, interface: supportive, procedures: appropriate, time: adequate}}}
      PLUS-1: {cream: {conditions: {<<: *neutral, time_of_day: night}}}
      PLUS-2: {cream: {conditions: {<<: *neutral, time_of_day: night, goals: more}}}
      PLUS-5:
        cream:
          conditions: {<<: *neutral, time_of_day: night, goals: more, working_conditions: incompatible,
                       time: continuously-inadequate, collaboration: deficient}
      # Four negatives, then goals and collaboration follow.
      PLUS-6:
        cream:
          conditions: {<<: *neutral, organisation: deficient, training: inadequate, interface: inappropriate,
                       procedures: inappropriate}
    expect:
      tasks.*.cream.mode: {MINUS-4: strategic, MINUS-3: tactical, PLUS-1: tactical, PLUS-2: opportunistic,
                           PLUS-5: opportunistic, PLUS-6: scrambled}
      tasks.*.cream.probability: {MINUS-4: 0.01, MINUS-3: 0.1, PLUS-1: 0.1, PLUS-2: 0.5, PLUS-5: 0.5, PLUS-6: 1}

  - title: A stated mode is used, with a warning if it is better than the conditions give
    tasks:
      BETTER: {cream: {conditions: *neutral, mode: {value: strategic, why: Read on the chart.}}}
      WORSE: {cream: {conditions: *neutral, mode: {value: opportunistic, why: Read on the chart.}}}
    expect: {tasks.*.cream.mode: {BETTER: strategic, WORSE: opportunistic}}
    warnings: {BETTER: [mode-stated], WORSE: []}
