# A step fails with e = hep × factor, and is recovered with r. The task fails with 1 − Π(1 − e(1 − r)).

shorthand:
  - &step [{id: a, title: Read the level}]
  - &steps [{id: a, title: Read the level}, {id: b, title: Close the valve}]

examples:
  - title: Steps combine through the event tree
    # Step a: 0.01 × 2 = 0.02. Step b: 0.98 × 0.1 × (1 − 0.9) = 0.0098.
    tasks: {T: {steps: *steps, therp: {steps: {a: {hep: 0.01, factor: 2}, b: {hep: 0.1, recovery: 0.9}}}}}
    expect: {tasks.T.therp.probability: 0.0298, tasks.T.therp.steps.*.failure: [0.02, 0.0098]}
    warnings: {T: []}

  - title: A step that is left out is a warning, unless the step that holds it is analysed
    tasks:
      LEFT-OUT: {steps: *steps, therp: {steps: {a: {hep: 0.1}}}}
      HELD: {steps: [{id: all, title: All, steps: *steps}], therp: {steps: {all: {hep: 0.1}}}}
    warnings: {LEFT-OUT: [steps-left-out], HELD: []}

  - title: A result under 1e-5 is a warning
    tasks: {AT: {steps: *step, therp: {steps: {a: {hep: 1e-5}}}}, UNDER: {steps: *step, therp: {steps: {a: {hep: 9e-6}}}}}
    warnings: {AT: [], UNDER: [probability-too-low]}
