# The errors of each step, rated. There is no probability.

shorthand:
  - &step [{id: a, title: Read the level}]
  - &steps [{id: a, title: Read the level}, {id: b, title: Close the valve}]

examples:
  - title: A highly critical error needs a remedy
    tasks:
      BARE:
        steps: *steps
        sherpa:
          steps:
            a: {class: acquisition}
            b: {class: action, errors: [&spill {mode: A10, consequence: Spill, likelihood: rare, criticality: C}]}
      REMEDIED: {steps: *step, sherpa: {steps: {a: {class: action, errors: [{<<: *spill, remedy: Fit an interlock}]}}}}
      PUT-OFF: {steps: *step, sherpa: {steps: {a: {class: action, errors: [{<<: *spill, remedy: à définir}]}}}}
      LESS-CRITICAL: {steps: *step, sherpa: {steps: {a: {class: action, errors: [{<<: *spill, criticality: medium}]}}}}
    expect:
      tasks.BARE.sherpa: {probability: null, nc: null, errors: [{step: b, mode: A10, likelihood: low, criticality: high}]}
    warnings: {BARE: [no-remedy], PUT-OFF: [no-remedy], REMEDIED: [], LESS-CRITICAL: []}
