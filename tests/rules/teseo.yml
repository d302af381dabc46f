# The product of five factors, from tables 11 to 15.

examples:
  - title: The five factors multiply
    tasks:
      BEST: {teseo: {activity: simple-routine, time: 20 min, operator: expert, situation: normal, ergonomics: excellent}}
      TENSE: {teseo: {activity: attentive-routine, time: 10 min, operator: average, situation: potential-emergency, ergonomics: average}}
      GRAVE: {teseo: {activity: non-routine, time: 60 min, operator: poor, situation: grave-emergency, ergonomics: worst}}
    expect:
      tasks.BEST.teseo.probability: 1.75e-4  # 0.001 × 0.5 × 0.5 × 1 × 0.7
      tasks.TENSE.teseo.probability: 0.06  # 0.01 × 1 × 1 × 2 × 3
      tasks.GRAVE.teseo.probability: 0.9  # 0.1 × 0.1 × 3 × 3 × 10

  - title: A time between two rows takes the less favourable
    # Routine: 10 from 2 min, 1 from 10 min and 0.5 from 20 min. Otherwise: 0.3 from 45 min, and 0.1 from 60 min.
    tasks:
      ROUTINE-9: {teseo: &routine {activity: simple-routine, time: 9 min, operator: average, situation: normal, ergonomics: good}}
      ROUTINE-10: {teseo: {<<: *routine, time: 10 min}}
      ROUTINE-120: {teseo: {<<: *routine, time: 2 h}}
      OTHER-59: {teseo: {<<: *routine, activity: non-routine, time: 59 min}}
      OTHER-60: {teseo: {<<: *routine, activity: non-routine, time: 60 min}}
    expect: {tasks.*.teseo.factors.time: {ROUTINE-9: 10, ROUTINE-10: 1, ROUTINE-120: 0.5, OTHER-59: 0.3, OTHER-60: 0.1}}
