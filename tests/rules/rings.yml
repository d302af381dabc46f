# Counts that shrink outwards are rings, and are added outwards (ruling 20).

examples:
  - title: An inner zone with more people than an outer one makes rings of all three
    phenomena:
      OVER-100: {exposed: {sels: 2, sel: 99, sei: 0}}  # 2, 101, 101
      AT-100: {exposed: {sels: 1, sel: 99, sei: 0}}  # 1, 100, 100
      INNER-PAIR: {exposed: {sels: 1, sel: 0.5, sei: 99}}  # 1, 1.5, 100.5
      SAME-ROW: {exposed: {sels: 0, sel: 9, sei: 8}}  # 0, 9, 17
      GAP: {exposed: {sels: 9, sei: 5}}  # 9, 9, 14
      STATED: {gravity: important, exposed: {sels: 1, sel: 9, sei: 0}}  # 1, 10, 10
    expect:
      phenomena.*.gravity: {OVER-100: disastrous, AT-100: catastrophic, INNER-PAIR: catastrophic, SAME-ROW: important,
                            GAP: catastrophic, STATED: catastrophic}
    findings: {OVER-100: &warned [zones-not-nested], INNER-PAIR: *warned, SAME-ROW: *warned, GAP: *warned}

  - title: Equal counts are nested, and distances that shrink only warn
    phenomena:
      RINGS: {exposed: {sels: 1, sel: 0.9, sei: 99}}  # 1, 1.9, 100.9
      EQUAL: {exposed: {sels: 1, sel: 1, sei: 99}, distances: {sels: 50, sel: 50, sei: 50}}
      SHRINKING: {exposed: {sels: 1, sel: 1, sei: 99}, distances: {sels: 50, sel: 49, sei: 80}}
      GAP: {gravity: serious, distances: {sels: 50, sei: 49}}
    expect: {phenomena.*.gravity: {RINGS: catastrophic, EQUAL: important, SHRINKING: important, GAP: serious}}
    findings: {SHRINKING: *warned, GAP: *warned}
    no_findings: {EQUAL: *warned}
