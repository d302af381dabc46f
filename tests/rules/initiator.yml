# An initiating event's frequency. Class Fx covers 10^-(x+1) ≤ f < 10^-x a year.

examples:
  - title: A class, a value or a rate for each operation, in the three treatments
    scenarios:
      CLASS: {frequency: F2}
      VALUE: {frequency: 6e-3/yr}
      BOUNDARY: {frequency: 1e-2}
      OFTEN: {frequency: 2/month}
      BATCHES: {frequency: {rate: 1e-2, per: transfer, times: 40}}
    classes: {CLASS: 2, VALUE: 2, BOUNDARY: 1, OFTEN: -2, BATCHES: 0}
    expect:
      scenarios.CLASS.central.per_year: 0.00316
      scenarios.VALUE.central.history: {n: 1, x: 2, class: 2}
      scenarios.OFTEN.central.per_year: 24.0
      scenarios.BATCHES.central.per_year: 0.4
    findings: [no-outcome]

  - title: A value on a boundary belongs to the more frequent class
    scenarios: {AT: {frequency: 1e-3/yr}, UNDER: {frequency: 9.99e-4/yr}, YEARLY: {frequency: 1/yr}, NEARLY: {frequency: 0.99/yr}}
    classes: {AT: 2, UNDER: 3, YEARLY: -1, NEARLY: 0}
