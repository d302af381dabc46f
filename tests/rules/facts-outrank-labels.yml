# A barrier is also judged as the kind that its facts show, and known times are held against it (ruling 18).

shorthand:
  - &three {independent: yes, safety_use: yes, effective: yes}
  - &all {<<: *three, proven_concept: yes, fail_safe: yes, bypass_managed: yes, tested: yes, maintained: yes}
  - &wall {kind: passive, demand: low, criteria: *three}
  - &rated {detection: {mode: passive, information: good, availability: good}, diagnosis: {information: good, guidance: good},
            action: {stress: good, task: good}}
  - &chain {demand: low, criteria: *all, architecture: XV}
  - &valves {FAST: {role: actuator, sil: 2, response_time: 59 s}, FAST2: {role: actuator, sil: 2, response_time: 59 s},
             SLOW: {role: actuator, sil: 2, response_time: 60 s}, SLOW2: {role: actuator, sil: 2, response_time: 60 s}}
  - &quick {kind: instrumented, nc: 2, response_time: 5 ms, available_time: 1 min}

examples:
  - title: A passive barrier with a person, a sensor, logic or an actuator needs the criteria of an active one
    components: {S: {role: sensor, sil: 2}, R: {role: relay, sil: 2}, L: {role: safety-plc, sil: 2}, V: {role: actuator, sil: 2},
                 DISC: {role: passive}}
    barriers:
      SENSOR: {<<: *wall, architecture: S}
      RELAY: {<<: *wall, architecture: R}
      LOGIC: {<<: *wall, architecture: L}
      ACTUATOR: {<<: *wall, architecture: {any: [DISC, V]}}
      PERSON: {<<: *wall, human: *rated}
      STILL: {<<: *wall, architecture: DISC}
      ANSWERED: {<<: *wall, criteria: *all, architecture: V}
      UNTESTED: {<<: *wall, criteria: {<<: *all, tested: no}, architecture: V}
    nc: {SENSOR: 0, RELAY: 0, LOGIC: 0, ACTUATOR: 0, PERSON: 0, STILL: 2, ANSWERED: 2, UNTESTED: 0}
    rejected: [SENSOR, RELAY, LOGIC, ACTUATOR, PERSON]
    findings: {SENSOR: [facts-contradict], PERSON: [facts-contradict], UNTESTED: [facts-contradict]}
    no_findings: {STILL: [facts-contradict]}

  - title: Its failure cannot be ruled out
    # F1 + 2 reaches the failure.
    components: {V: {role: actuator, sil: 2}}
    barriers: {DOOR: {kind: passive, nc: 2, architecture: V}}
    phenomena: {SMALL: {gravity: serious}, LARGE: {gravity: serious}}
    scenarios: {S: {causes: [{frequency: F1}], outcome: {barriers: [{barrier: DOOR, assume_works: Usual practice, works: SMALL}], fails: LARGE}}}
    expect: {phenomena.*.frequency.class: {SMALL: 1, LARGE: 3}}
    findings: [facts-contradict]

  - title: A technical barrier with a person in it gets the lower of its level and that of a manual action
    # The valve is SIL 3. A manual action stops at 2, and needs its six ratings and both parts of its time.
    components: {XV: {role: actuator, sil: 3}, OP: {role: operator}, OP2: {role: operator}}
    barriers:
      ALONE: {<<: *chain, kind: instrumented}
      INSTRUMENTED: {<<: *chain, kind: instrumented, human: *rated}
      ACTIVE: {<<: *chain, kind: active, human: *rated}
      CONTROL: {<<: *chain, kind: control, human: *rated}
      FAIR: {<<: *chain, kind: active, human: {<<: *rated, action: {stress: fair, task: good}}}
      UNRATED: {<<: *chain, kind: control, human: {operator: OP}}
      UNSAFE: {<<: *chain, kind: active, criteria: {<<: *all, fail_safe: no}, human: *rated}
      TEAM: {<<: *chain, kind: instrumented, human: {<<: *rated, operator: [OP, OP2]}}
      UNTIMED: {<<: *chain, kind: instrumented, human: *rated, response_time: 1 s, available_time: 1 h}
    nc: {ALONE: 3, INSTRUMENTED: 2, ACTIVE: 2, CONTROL: 1, FAIR: 1, UNRATED: 0, UNSAFE: 0, TEAM: 0, UNTIMED: 0}
    rejected: [UNRATED, TEAM, UNTIMED]

  - title: A stated time is never shorter than the slowest component that must work
    # There are 60 s. A vote needs as many valves as must work.
    components: *valves
    barriers:
      IN-TIME: {<<: *quick, architecture: FAST}
      LATE: {<<: *quick, architecture: SLOW}
      SERIES: {<<: *quick, architecture: {all: [FAST, SLOW]}}
      PARTS: {<<: *quick, architecture: SLOW, response_time: {sense: 1 s, act: 2 s}}
      EITHER: {<<: *quick, architecture: {any: [FAST, SLOW]}}
      BOTH-SLOW: {<<: *quick, architecture: {any: [SLOW, SLOW2]}}
      TWO-FAST: {<<: *quick, architecture: {vote: 2oo3, of: [FAST, FAST2, SLOW]}}
      ONE-FAST: {<<: *quick, architecture: {vote: 2oo3, of: [FAST, SLOW, SLOW2]}}
      DEPENDS: {<<: *quick, architecture: FAST, depends_on: SLOW}
      WITH-PERSON: {<<: *quick, kind: manual-action, architecture: FAST, human: {response_time: 1 s}}
    rejected: [LATE, SERIES, PARTS, BOTH-SLOW, ONE-FAST, DEPENDS, WITH-PERSON]
    findings: {LATE: [facts-contradict], ONE-FAST: [facts-contradict]}

  - title: A barrier that is also judged as a manual action multiplies by its level, not by its PFD (ruling 12)
    # One event a year. A PFD of 0.002 is NC 2, and a fair rating takes the level to 1. The valve's data give
    # 2e-7 × 8760 / 2, which is under 0.001.
    components: {XV: {role: actuator, sil: 3}, RATED: {role: actuator, sil: 2, failure_rate: 2e-7/h}}
    barriers:
      ALONE: &stated {<<: *chain, kind: instrumented, pfd: 0.002}
      PERSON: {<<: *stated, human: *rated}
      PASSIVE: {<<: *stated, kind: passive, human: *rated}
      FAIR: {<<: *stated, kind: active, human: {<<: *rated, action: {stress: fair, task: good}}}
      COMPUTED: {<<: *chain, kind: instrumented, architecture: RATED, test_interval: 1 yr, human: *rated}
    scenarios:
      S-ALONE: {causes: [{frequency: 1/yr, barriers: ALONE}]}
      S-PERSON: {causes: [{frequency: 1/yr, barriers: PERSON}]}
      S-PASSIVE: {causes: [{frequency: 1/yr, barriers: PASSIVE}]}
      S-FAIR: {causes: [{frequency: 1/yr, barriers: FAIR}]}
      S-COMPUTED: {causes: [{frequency: 1/yr, barriers: COMPUTED}]}
    nc: {ALONE: 2, PERSON: 2, PASSIVE: 2, FAIR: 1, COMPUTED: 2}
    expect: {scenarios.*.central.per_year: {S-ALONE: 0.002, S-PERSON: 0.01, S-PASSIVE: 0.01, S-FAIR: 0.1, S-COMPUTED: 0.01}}
    findings: {PERSON: [facts-contradict], COMPUTED: [facts-contradict]}
    no_findings: [label-in-doubt]
    says: Its PFD can then only lower its level

  - title: A known time is held against the barrier's or the use's available time, whatever the label
    components: *valves
    barriers:
      LATE-WALL: {kind: passive, nc: 2, response_time: 1 min, available_time: 1 min}
      LATE-CHECK: {kind: human, nc: 2, available_time: 1 min, human: {timing: verification, response_time: 1 min}}
      WALL: {kind: passive, nc: 2, response_time: 59 s}
      CHECK: {kind: human, nc: 2, human: {timing: verification, response_time: 59 s}}
      UNTIMED: {kind: passive, nc: 2}
      TRIP: {kind: instrumented, nc: 2, response_time: 5 ms, architecture: SLOW}
    scenarios:
      SOONER: {causes: [{frequency: F0, barriers: [{barrier: WALL, available_time: 60 s}, {barrier: CHECK, available_time: 60 s}]}]}
      EQUAL: {causes: [{frequency: F0, barriers: [{barrier: WALL, available_time: 59 s}, {barrier: CHECK, available_time: 59 s}]}]}
      FAR: {causes: [{frequency: F0, barriers: [{barrier: CHECK, available_time: 60 s, time_to_reach: 1 s}]}]}
      UNKNOWN: {causes: [{frequency: F0, barriers: [{barrier: UNTIMED, available_time: 1 s}]}]}
      HIDDEN: {causes: [{frequency: F0, barriers: [{barrier: TRIP, available_time: 60 s}]}]}
    rejected: [LATE-WALL, LATE-CHECK]
    classes: {SOONER: 4, EQUAL: 0, FAR: 0, UNKNOWN: 2, HIDDEN: 0}
    findings: {LATE-WALL: [facts-contradict], LATE-CHECK: [facts-contradict], CHECK: [facts-contradict], TRIP: [facts-contradict]}

  - title: Once the fast valve is lost, the slow one must work
    without: [FAST]
    components: *valves
    barriers: {EITHER: {<<: *quick, architecture: {any: [FAST, SLOW]}}}
    scenarios: {S: {causes: [{frequency: F0, barriers: EITHER}]}}
    rejected: [EITHER]
    classes: {S: 0}
