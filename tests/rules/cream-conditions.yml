# The effect of each condition, and its adjustment. In the neutral conditions, no effect is significant.

shorthand:
  - &neutral {organisation: efficient, working_conditions: compatible, interface: adequate, procedures: acceptable,
              goals: matching, time: temporarily-inadequate, time_of_day: day, training: limited, collaboration: efficient}

examples:
  - title: Working conditions follow four of their five, and not three
    # They depend on the organisation, the interface, the time, the time of day and training.
    tasks:
      THREE: {cream: {conditions: &three {<<: *neutral, organisation: deficient, interface: inappropriate, training: inadequate}}}
      FOUR: {cream: {conditions: {<<: *three, time_of_day: night}}}
    expect: {tasks.*.cream.effects.working_conditions: {THREE: none, FOUR: negative}}

  - title: Collaboration follows the organisation and training together, unless it has an effect of its own
    tasks:
      ONE: {cream: {conditions: {<<: *neutral, organisation: very-efficient}}}
      BOTH: {cream: {conditions: {<<: *neutral, organisation: very-efficient, training: experienced}}}
      OWN: {cream: {conditions: {<<: *neutral, organisation: very-efficient, training: experienced, collaboration: deficient}}}
    expect: {tasks.*.cream.effects.collaboration: {ONE: none, BOTH: positive, OWN: negative}}

  - title: Conditions are adjusted once, from the initial effects
    # Goals follow the interface and the procedures. Time has three of its five, and would have four only on a second pass.
    tasks: {T: {cream: {conditions: {<<: *neutral, interface: inappropriate, procedures: inappropriate, time_of_day: night}}}}
    expect: {tasks.T.cream.effects.goals: negative, tasks.T.cream.effects.time: none}

  - title: Goals are never adjusted upwards, since none of their levels is positive
    tasks: {T: {cream: {conditions: {<<: *neutral, interface: supportive, procedures: appropriate}}}}
    expect: {tasks.T.cream.effects.goals: none}
