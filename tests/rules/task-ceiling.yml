# A computed probability above 1.

shorthand:
  - &step [{id: a, title: Read the level}]

examples:
  - title: Above 1 becomes 1 with a warning, and exactly 1 needs none
    # TESEO: 0.1 × 10 × 1 × 1 × 1 = 1. With a poorly trained operator, 3.
    tasks:
      EXACTLY: {teseo: &rushed {activity: non-routine, time: 10 min, operator: average, situation: normal, ergonomics: good}}
      ABOVE: {teseo: {<<: *rushed, operator: poor}}
    expect: {tasks.*.teseo.probability: {EXACTLY: 1, ABOVE: 1}, tasks.ABOVE.teseo.nc: 0}
    warnings: {EXACTLY: [], ABOVE: [probability-above-one]}

  - title: A THERP step is brought down to 1 before its recovery
    # 0.5 × 10 = 5 becomes 1, of which half is recovered.
    tasks: {T: {steps: *step, therp: {steps: {a: {hep: 0.5, factor: 10, recovery: 0.5}}}}}
    expect: {tasks.T.therp.probability: 0.5}
    warnings: {T: [probability-above-one]}
