# The warnings on doubts that keep their credit. Each variant is the sound plant with a few changes.
# A change's path starts at a record's id, at a group of records, or at `cause`, the cause of S. A null takes the key away.

plant:
  study: {functions: [Trip, Isolate, Relieve, Stop, Check, Contain]}
  components:
    LT: {role: sensor, sil: 2, response_time: 10 s}
    PT: {role: sensor, sil: 2, response_time: 10 s}
    XV: {role: actuator, sil: 2, response_time: 20 s}
    XV2: {role: actuator, sil: 2, response_time: 20 s}
    PSV: {role: device, response_time: 1 s}
    UPS: {role: power, sil: 2, response_time: 0 s}
    GRID: {role: power, sil: 2, response_time: 0 s}
    OP: {role: operator}
    OP2: {role: operator}
  barriers:
    TRIP: &trip
      kind: instrumented
      function: Trip
      demand: low
      criteria: {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
                 bypass_managed: yes, tested: yes, maintained: yes}
      architecture: {detection: LT, action: XV}
      available_time: 1 min
      test_interval: 1 yr
    ESD: {<<: *trip, function: Isolate, architecture: {detection: PT, action: XV2}}
    RELIEF: {<<: *trip, kind: active, function: Relieve, architecture: PSV}
    WALL: {kind: passive, function: Contain, criteria: {independent: yes, safety_use: yes, effective: yes}, test_interval: 1 yr}
    STOP: &stop
      kind: human
      function: Stop
      criteria: {independent: yes, effective: yes}
      available_time: 30 min
      human: &person
        operator: OP
        response_time: 10 min
        detection: {mode: passive, information: good, availability: good}
        diagnosis: {information: good, guidance: good}
        action: {stress: good, task: good}
    CHECK: {<<: *stop, function: Check, human: {<<: *person, operator: OP2}}
  tasks:
    T: {steps: [{id: "1", title: Check}], therp: {steps: {"1": {hep: 0.005}}}, heart: {task_type: F}}  # HEART's F is 0.003
    U: {steps: [{id: "1", title: Fill}], heart: {task_type: F}}
  phenomena: {P: {gravity: serious}, SMALL: {gravity: serious}}
  scenarios: {S: {causes: [{frequency: F2, barriers: [TRIP]}], outcome: P}}

doubts:
  unanswered-criteria:
    raised:
      a stated level: {TRIP.nc: 2, TRIP.criteria.tested: null}
      a stated PFD: {TRIP.pfd: 5e-3, TRIP.criteria: null}
      a valve called passive, which is also judged as active: {WALL.nc: 2, WALL.architecture: XV}
      a person in an active barrier, which is also judged as manual-action:
        {RELIEF.nc: 1, RELIEF.criteria.fail_safe: null, RELIEF.human: {<<: *person, response_time: 1 s}}
      the same person, partly rated: {RELIEF.nc: 1, RELIEF.human: {operator: OP, response_time: 1 s, action: {stress: good}}}
    quiet:
      all answered: {TRIP.nc: 2}
      a wall needs three answers: {WALL.nc: 2}
      all answered for both kinds: {RELIEF.nc: 1, RELIEF.human: {<<: *person, response_time: 1 s}}

  no-site-visit:
    raised:
      a human barrier rated from the office: {STOP.assessment: {site_visit: no}, cause.barriers: [STOP]}
    quiet:
      the group went: {STOP.assessment: {site_visit: yes}, cause.barriers: [STOP]}
      nothing is said of the visit: {STOP.assessment: {roles: [Operator]}, cause.barriers: [STOP]}
      a technical barrier: {TRIP.assessment: {site_visit: no}}

  kinetics-not-checked:
    raised:
      no available time: {TRIP.available_time: null}
      a passive barrier with a time to beat and none of its own: {WALL.available_time: 1 min, cause.barriers: [WALL]}
      a passive barrier that takes time: {WALL.response_time: 1 min, cause.barriers: [WALL]}
      a verification after the central event: {CHECK.human.timing: verification, CHECK.available_time: null, S.outcome: {barriers: CHECK, fails: P}}
      one use of two is timed: {TRIP.available_time: null, S.causes: [{frequency: F2, barriers: [{barrier: TRIP, available_time: 1 min}]}, {frequency: F2, barriers: TRIP}]}
    quiet:
      the use is timed: {TRIP.available_time: null, cause.barriers: [{barrier: TRIP, available_time: 1 min}]}
      a wall: {cause.barriers: [WALL]}
      a verification before the central event: {CHECK.human.timing: verification, CHECK.available_time: null, cause.barriers: [CHECK]}

  endurance-not-checked:
    raised:
      nothing says how long it must hold: {WALL.holds_for: 2 h, cause.barriers: [WALL]}
    quiet:
      the use says: {WALL.holds_for: 2 h, cause.barriers: [{barrier: WALL, lasts: 1 h}]}

  demand-contradicted:
    raised:
      five demands a year: {cause.frequency: 5/yr}
      two causes add up: {S.causes: [{frequency: 0.9, barriers: TRIP}, {frequency: 0.9, barriers: TRIP}]}
    quiet:
      one a year: {cause.frequency: 1/yr}
      declared high: {cause.frequency: 5/yr, TRIP.demand: high}

  functions-not-listed:
    raised:
      human: {study.functions: null, cause.barriers: [STOP, CHECK]}
      active: {study.functions: null, PSV.sil: 2, ESD.kind: active, cause.barriers: [RELIEF, ESD]}
      instrumented, with factor K: {study.functions: null, cause.barriers: [TRIP, ESD], S.common_cause: {segregation: 2, diversity: 2, environment: 2, organisation: 2}}
      PFDs multiplied: {study.functions: null, TRIP.pfd: 2e-2, ESD.pfd: 2e-2, cause.barriers: [TRIP, ESD]}
      across the central event: {study.functions: null, cause.barriers: [STOP], S.outcome: {barriers: CHECK, fails: P}}
    quiet:
      listed: {cause.barriers: [STOP, CHECK]}
      one function: {study.functions: null, CHECK.function: Stop, cause.barriers: [STOP, CHECK]}
      one barrier: {study.functions: null}

  no-architecture:
    raised:
      in one step: {ESD.nc: 2, ESD.architecture: null, ESD.response_time: 1 s, cause.barriers: [TRIP, ESD]}
      across the central event: {RELIEF.nc: 1, RELIEF.architecture: null, RELIEF.response_time: 1 s, S.outcome: {barriers: RELIEF, fails: P}}
      after a domino effect: {ESD.nc: 2, ESD.architecture: null, ESD.response_time: 1 s, scenarios.NEXT: {causes: [{from: S, barriers: ESD}]}}
      its cause disables something: {TRIP.nc: 2, TRIP.architecture: null, TRIP.response_time: 1 s, cause.disables: UPS}
      with a person who uses equipment: {TRIP.nc: 2, TRIP.architecture: null, TRIP.response_time: 1 s, STOP.depends_on: XV, cause.barriers: [TRIP, STOP]}
    quiet:
      with a wall and a person: {TRIP.nc: 2, TRIP.architecture: null, TRIP.response_time: 1 s, cause.barriers: [TRIP, WALL, STOP]}
      on another path: {ESD.nc: 2, ESD.architecture: null, ESD.response_time: 1 s, S.causes: [{frequency: F2, barriers: TRIP}, {frequency: F2, barriers: ESD}]}
      not counted: {ESD.nc: 2, ESD.architecture: null, ESD.status: planned, cause.barriers: [TRIP, ESD]}

  no-outcome:
    raised:
      a scenario that leads nowhere: {S.outcome: null}
      a secondary event with no branch: {S.outcome: [P, {event: Ignition, probability: 0.1}]}
    quiet:
      the source of a domino effect: {S.outcome: null, scenarios.NEXT: {causes: [{from: S}], outcome: P}}
      one branch: {S.outcome: {event: Ignition, probability: 0.1, then: P}}

  chain-incomplete:
    raised:
      the sensor in parallel with the valve: {TRIP.architecture: {any: [LT, XV]}}
      no sensor: {TRIP.architecture: XV}
      nothing that acts: {TRIP.architecture: LT}
      a control loop: {TRIP.kind: control, TRIP.architecture: LT}
      a sensor written under action: {TRIP.architecture: {detection: LT, action: PT}}
      a component defined and left out: {TRIP.components: {SOV: {role: actuator}}}
    quiet:
      one block with both: {TRIP.architecture: {all: [LT, XV]}}
      an active barrier: {TRIP.kind: active, TRIP.architecture: XV}
      a component defined and used: {TRIP.components: {SOV: {role: actuator}}, TRIP.depends_on: SOV}

  times-may-add:
    raised:  # 10 s + 20 s together, 10 s + 20 s + 20 s in turn
      two valves in series: {TRIP.architecture.action: {all: [XV, XV2]}, TRIP.available_time: 50 s}
      what it depends on: {TRIP.depends_on: XV2, TRIP.available_time: 50 s}
      the use's time: {TRIP.architecture.action: {all: [XV, XV2]}, cause.barriers: [{barrier: TRIP, available_time: 55 s, time_to_reach: 5 s}]}
      a recovery of an earlier step: {CHECK.available_time: 20 min, S.causes: [{causes: [{frequency: F2, barriers: STOP}], barriers: CHECK}]}
      a recovery before the central event: {CHECK.available_time: 20 min, cause.barriers: [STOP], S.outcome: {barriers: CHECK, fails: P}}
    quiet:
      in time even so: {TRIP.architecture.action: {all: [XV, XV2]}, TRIP.available_time: 51 s}
      two valves in parallel: {TRIP.architecture.action: {any: [XV, XV2]}, TRIP.available_time: 50 s}
      late anyway: {TRIP.architecture.action: {all: [XV, XV2]}, TRIP.available_time: 30 s}
      time for both recoveries: {CHECK.available_time: 21 min, S.causes: [{causes: [{frequency: F2, barriers: STOP}], barriers: CHECK}]}
      an earlier verification: {CHECK.available_time: 20 min, STOP.human.timing: verification, S.causes: [{causes: [{frequency: F2, barriers: STOP}], barriers: CHECK}]}

  not-fail-safe:
    raised:
      one supply: {TRIP.criteria.fail_safe: no, TRIP.architecture.power: GRID}
      the same supply twice: {TRIP.criteria.fail_safe: no, TRIP.architecture.power: {any: [GRID, {all: [GRID, UPS]}]}}
      two supplies in series: {TRIP.criteria.fail_safe: no, TRIP.architecture.power: {all: [GRID, UPS]}}
      an active barrier that is also judged as manual-action:
        {RELIEF.criteria.fail_safe: no, RELIEF.architecture: {action: PSV, power: GRID}, RELIEF.human: {<<: *person, response_time: 1 s}}
      not applicable: {TRIP.criteria.fail_safe: not-applicable}
      a filler as the reason: {TRIP.criteria.fail_safe: {value: not-applicable, why: N/A}}
    quiet:
      a second supply: {TRIP.criteria.fail_safe: no, TRIP.architecture.power: {any: [GRID, UPS]}}
      an autonomy: {TRIP.criteria.fail_safe: no, TRIP.architecture.power: UPS, UPS.autonomy: 2 h}
      it costs the level: {TRIP.criteria.fail_safe: no}
      a reason: {TRIP.criteria.fail_safe: {value: not-applicable, why: It needs no energy}}
      not applicable, with power: {TRIP.criteria.fail_safe: not-applicable, TRIP.architecture.power: {any: [GRID, UPS]}}
      an active barrier: {RELIEF.criteria.fail_safe: not-applicable}

  claim-unsupported:
    raised:
      a condition of 0: {cause.condition: {event: It is full, probability: 0}}
      a branch that a probability of 1 rules out: {S.outcome: {event: Ignition, probability: 1, then: SMALL, else: P}}
      proven in use: {LT.sil: null, LT.proven_in_use: yes}
      a filler as its reason: {LT.sil: null, LT.proven_in_use: {value: yes, why: TBD}}
      a fieldbus: {components.BUS: {role: fieldbus, response_time: 1 s}, TRIP.architecture.link: BUS}
      a low beta: {XV.failure_rate: 1e-6/h, XV2.failure_rate: 1e-6/h, TRIP.architecture.action: {any: [XV, XV2], beta: 0.49 %}}
      a low beta for detected failures: {XV.failure_rate: 1e-6/h, XV2.failure_rate: 1e-6/h, TRIP.architecture.action: {any: [XV, XV2], beta: 5 %, beta_detected: 0}}
      a high coverage: {LT.failure_rate: 1e-6/h, LT.repair_time: 8 h, LT.diagnostics: 99.1 %}
    quiet:
      a condition of 0, with a reason: {cause.condition: {event: It is full, probability: {value: 0, why: The line is blanked off}}}
      proven, with a reason: {LT.sil: null, LT.proven_in_use: {value: yes, why: Twenty years on this site}}
      proven, with data: {LT.sil: null, LT.proven_in_use: yes, LT.experience: {units: 100, hours: 10 yr, failures: 0}}
      proven, and no level raised: {LT.proven_in_use: yes}
      a fieldbus with a SIL: {components.BUS: {role: fieldbus, sil: 2, response_time: 1 s}, TRIP.architecture.link: BUS}
      beta at its limit: {XV.failure_rate: 1e-6/h, XV2.failure_rate: 1e-6/h, TRIP.architecture.action: {any: [XV, XV2], beta: 0.5 %}}
      a low beta with a reason: {TRIP.architecture.action: {any: [XV, XV2], beta: {value: 0.1 %, why: Diverse and apart}}}
      coverage at its limit: {LT.failure_rate: 1e-6/h, LT.repair_time: 8 h, LT.diagnostics: 99 %}
      a high coverage with a reason: {LT.diagnostics: {value: 99.9 %, why: From the certificate}}

  common-cause-not-counted:
    raised:
      in one step: {XV.failure_rate: 1e-6/h, XV2.failure_rate: 1e-6/h, ESD.function: Trip, cause.barriers: [TRIP, ESD]}
      across the central event: {XV.failure_rate: 1e-6/h, XV2.failure_rate: 1e-6/h, ESD.function: Trip, S.outcome: {barriers: ESD, fails: P}}
      one names no function: {XV.failure_rate: 1e-6/h, XV2.failure_rate: 1e-6/h, ESD.function: null, cause.barriers: [TRIP, ESD]}
    quiet:
      two functions: {XV.failure_rate: 1e-6/h, XV2.failure_rate: 1e-6/h, cause.barriers: [TRIP, ESD]}
      one has no data: {XV.failure_rate: 1e-6/h, ESD.function: Trip, cause.barriers: [TRIP, ESD]}
      on two paths: {XV.failure_rate: 1e-6/h, XV2.failure_rate: 1e-6/h, ESD.function: Trip, S.causes: [{frequency: F2, barriers: TRIP}, {frequency: F2, barriers: ESD}]}

  same-task:
    raised:
      in the cause's step: {CHECK.human.task: T, cause.frequency: &slips {task: T, method: heart, times: 2}, cause.barriers: [CHECK]}
      after the central event: {CHECK.human.task: T, cause.frequency: *slips, S.outcome: {barriers: CHECK, fails: P}}
      below an AND gate: {CHECK.human.task: T, S.causes: [{gate: and, causes: [{frequency: *slips}, {frequency: F0}], barriers: CHECK}]}
      after a domino effect: {CHECK.human.task: T, cause.frequency: *slips, scenarios.NEXT: {causes: [{from: S, barriers: CHECK}]}}
    quiet:
      another task: {CHECK.human.task: U, cause.frequency: *slips, cause.barriers: [CHECK]}
      another path: {CHECK.human.task: T, S.causes: [{frequency: *slips}, {frequency: F2, barriers: CHECK}]}

  favourable-method:
    raised:  # 0.003 is NC 2 and 0.01 is NC 1. Twice a year, they are F2 and F1
      another level: {T.therp.steps.1.hep: 0.01, CHECK.human.task: T, CHECK.human.method: heart, cause.barriers: [CHECK]}
      another class: {T.therp.steps.1.hep: 0.005, cause.frequency: *slips}
    quiet:
      the same level: {T.therp.steps.1.hep: 0.009, CHECK.human.task: T, CHECK.human.method: heart, cause.barriers: [CHECK]}
      the same class: {T.therp.steps.1.hep: 0.0049, cause.frequency: *slips}
      the worse method: {T.therp.steps.1.hep: 0.01, CHECK.human.task: T, CHECK.human.method: therp, cause.barriers: [CHECK]}

  beyond-anchors:
    raised:
      under the worst anchor: {U.slim: &slim {weights: {time: 1}, anchors: [{title: Easy, hep: 0.001, ratings: [8]}, {title: Hard, hep: 0.1, ratings: [2]}], scenarios: [{title: Slip, ratings: [1]}]}}
      on the failure scale: {U.slim: {<<: *slim, scale: failure}}
    quiet:
      at the worst anchor: {U.slim: {<<: *slim, scenarios: [{title: Slip, ratings: [2]}]}}

  test-not-checked:
    raised:
      a trip: {TRIP.test_interval: null}
      a wall's inspection: {WALL.test_interval: null, S.outcome: {barriers: WALL, fails: P}}
      a manual action: {TRIP.test_interval: null, TRIP.kind: manual-action, TRIP.human: *person, TRIP.available_time: 1 h}
    quiet:
      a person: {cause.barriers: [STOP]}
      in no bow-tie: {WALL.test_interval: null}
      not counted: {TRIP.test_interval: null, cause.disables: XV}

  failure-leads-nowhere:
    raised:
      only works: {S.outcome: {barriers: [{barrier: WALL, works: SMALL}]}}
      neither works nor fails: {S.outcome: {barriers: WALL}}
      after a secondary event: {S.outcome: {event: Ignition, probability: 0.1, then: P, else: {barriers: [{barrier: WALL, works: SMALL}]}}}
      inside another's works: {S.outcome: {barriers: [{barrier: ESD, works: {barriers: [{barrier: WALL, works: SMALL}]}}], fails: P}}
      a filler as the assumption: {S.outcome: {barriers: [{barrier: WALL, works: SMALL, assume_works: "-"}]}}
      a cause escapes the assumption: {cause.id: quake, S.outcome: {barriers: [{barrier: WALL, works: SMALL, assume_works: Usual practice, except: {quake: It cracks}}]}}
    quiet:
      it has a fails: {S.outcome: {barriers: [{barrier: WALL, works: SMALL}], fails: P}}
      its failure is ruled out: {S.outcome: {barriers: [{barrier: WALL, works: SMALL, assume_works: Usual practice}]}}
      before the central event: {cause.barriers: [{barrier: WALL, works: SMALL}]}

  lethal-off-site-unanswered:
    raised:
      stated moderate: {P.gravity: moderate, P.distances: {sel: 40}}
      moderate by its counts: {P.gravity: null, P.exposed: {sels: 0, sel: 0, sei: 0.5}, P.distances: {sels: 20}}
    quiet:
      answered: {P.gravity: moderate, P.distances: {sel: 40}, P.lethal_off_site: no}
      no lethal distance: {P.gravity: moderate, P.distances: {sei: 40}}
      serious: {P.distances: {sel: 40}}

  lethal-zone-unknown:
    raised:
      moderate by its counts alone: {P.gravity: null, P.exposed: {sels: 0, sel: 0, sei: 0.5}}
    quiet:
      answered: {P.gravity: null, P.exposed: {sels: 0, sel: 0, sei: 0.5}, P.lethal_off_site: no}
      serious by its counts: {P.gravity: null, P.exposed: {sels: 0, sel: 0, sei: 1}}
      stated moderate: {P.gravity: moderate}

  looks-copied:
    raised:
      the causes of a refined AND: {S.gate: and, S.independent: yes, S.causes: [{title: Leak, frequency: F2, duration: 1 h}, {title: leak, frequency: F2, duration: 1 h}]}
      barriers of one title and unit: {TRIP.title: High level, TRIP.unit: Tank, ESD.title: High level, ESD.unit: Tank}
      of no unit, in another case: {TRIP.title: High level, ESD.title: high  LEVEL}
      an id that extends another: {TRIP.unit: Tank, barriers.TRIP-2: {<<: *trip, title: TRIP, unit: Reactor}}
      scenarios: {scenarios.OTHER: {title: S, frequency: F3}}
      phenomena: {SMALL.title: P}
    quiet:
      two units: {TRIP.title: High level, TRIP.unit: Tank, ESD.title: High level, ESD.unit: Reactor}
      another title: {barriers.TRIP-2: *trip}
      a scenario and its phenomenon: {S.title: Fire, P.title: Fire}

  operator-not-given:
    raised:
      a refined gate with people on both sides:
        CHECK.human.operator: null
        S.gate: and
        S.independent: yes
        S.causes: &sides [{frequency: F1, duration: 1 h, barriers: STOP}, {frequency: F1, duration: 1 h, barriers: CHECK}]
    quiet:
      both named: {S.gate: and, S.independent: yes, S.causes: *sides}
      a plain gate: {CHECK.human.operator: null, S.gate: and, S.causes: *sides}

  facts-contradict:
    raised:
      a level falls: {TRIP.human: {operator: OP}}
      a use is late: {TRIP.response_time: 1 s, cause.barriers: [{barrier: TRIP, available_time: 20 s}]}
      a PFD is set aside: {TRIP.human: *person, TRIP.available_time: 1 h, TRIP.pfd: 0.002}
    quiet:
      a person who changes nothing: {TRIP.human: *person, TRIP.available_time: 1 h}
      a slow valve that is still in time: {TRIP.response_time: 1 s, cause.barriers: [{barrier: TRIP, available_time: 21 s}]}

  label-in-doubt:
    raised:
      a second control loop called instrumented:
        {components.DCS: {role: plc, response_time: 1 s}, components.DCS2: {role: plc, response_time: 1 s}, TRIP.kind: control,
         TRIP.architecture.logic: DCS, ESD.architecture.logic: DCS2, cause.barriers: [TRIP, ESD]}
      a trip called active, which leaves its family: {ESD.kind: active, cause.barriers: [TRIP, ESD]}  # 2 + 2, against 3
      the same, before a domino effect:  # ruling 17
        {ESD.kind: active, cause.barriers: [ESD], scenarios.NEXT: {causes: [{from: S, barriers: TRIP}], outcome: SMALL}}
      the same, two domino effects before, through a phenomenon:
        {ESD.kind: active, cause.barriers: [ESD], scenarios.NEXT: {causes: [{from: P}]},
         scenarios.LAST: {causes: [{from: NEXT}], outcome: {barriers: TRIP, fails: SMALL}}}
      the same, after the central event and before a domino effect:
        {ESD.kind: active, cause.barriers: null, S.outcome: {barriers: ESD, fails: P},
         scenarios.NEXT: {causes: [{from: P, barriers: TRIP}], outcome: SMALL}}
      the same, after a domino effect: {ESD.kind: active, scenarios.NEXT: {causes: [{from: S, barriers: ESD}], outcome: SMALL}}
      a trip called control: {components.APS: {role: safety-plc, sil: 2, response_time: 1 s}, ESD.kind: control, ESD.architecture.logic: APS, barriers.THIRD: {<<: *trip, function: Relieve, architecture: PSV}, cause.barriers: [TRIP, THIRD, ESD]}  # 3 + 1, against 3
      a relief valve called passive: {WALL.architecture: PSV, cause.barriers: [WALL]}
      a second relief valve called passive:  # 2 + 2, against 3
        {PSV.proven_in_use: yes, components.PSV2: {role: device, proven_in_use: yes, response_time: 1 s},
         barriers.SPARE: {<<: *trip, kind: passive, function: Relieve, architecture: PSV2}, cause.barriers: [RELIEF, SPARE]}
      a manual action called human: {STOP.architecture: {detection: PT, action: XV2}, cause.barriers: [STOP]}
      a recovery called a verification: {CHECK.human.timing: verification, CHECK.human.operator: OP, cause.barriers: [STOP], S.outcome: {barriers: CHECK, fails: P}}  # 2 + 2, against 2
    quiet:
      the label earns nothing more: {TRIP.kind: active}
      a domino effect that meets no other trip:  # 2 + 2 under either label
        {ESD.kind: active, cause.barriers: [ESD], scenarios.NEXT: {causes: [{from: S, barriers: WALL}], outcome: SMALL}}
      a domino effect that starts before it:
        {ESD.kind: active, cause.barriers: null, S.outcome: {barriers: ESD, fails: P},
         scenarios.NEXT: {causes: [{from: S, barriers: TRIP}], outcome: SMALL}}
      a relief valve called active: {cause.barriers: [TRIP, RELIEF]}
      not counted: {WALL.architecture: PSV}
      a verification beforehand: {CHECK.human.timing: verification, CHECK.human.operator: OP, CHECK.available_time: null, cause.barriers: [CHECK, STOP]}

  interval-too-long:
    raised:
      tested less often than the permit asks: {TRIP.required_interval: 6 months}
      no interval at all: {TRIP.required_interval: 6 months, TRIP.test_interval: null}
    quiet:
      exactly as often: {TRIP.required_interval: 12 months}
      retired: {ESD.required_interval: 6 months, ESD.status: retired}

  setpoint-beyond-limit:
    raised:
      a high trip set too high: {TRIP.setpoint: {value: 11, limit: 10, unit: bar, trips: above}}
      a low trip set too low: {TRIP.setpoint: {value: -5, limit: 0, trips: below}}
      a per cent sign is only the unit: {TRIP.setpoint: {value: 98 %, limit: 95, trips: above}}
      no side given: {TRIP.setpoint: {value: 9, limit: 10}}
      no value given: {TRIP.setpoint: {limit: 10, trips: above}}
    quiet:
      under a high limit: {TRIP.setpoint: {value: 9, limit: 10, trips: above, why: As commissioned.}}
      over a low limit: {TRIP.setpoint: {value: 11, limit: 10, trips: below}}
      on the limit: {TRIP.setpoint: {value: 10, limit: 10, trips: above}}

  autonomy-too-short:
    raised:
      a battery of 4 h: {study.autonomy: 48 h, TRIP.criteria.fail_safe: no, TRIP.architecture.power: UPS, UPS.autonomy: 4 h}
      a supply that states none: {study.autonomy: 48 h, TRIP.criteria.fail_safe: no, TRIP.architecture.power: UPS}
      silence: {study.autonomy: 48 h, TRIP.nc: 1, TRIP.criteria.fail_safe: null}
      the shorter of two in series:
        {study.autonomy: 48 h, TRIP.criteria.fail_safe: no, TRIP.architecture.power: {all: [UPS, GRID]}, UPS.autonomy: 72 h, GRID.autonomy: 1 h}
      a supply that it only depends on: {study.autonomy: 48 h, TRIP.criteria.fail_safe: not-applicable, TRIP.depends_on: UPS}
    quiet:
      fail-safe, passive and human barriers: {study.autonomy: 48 h}
      the longer of two in parallel:
        {study.autonomy: 48 h, TRIP.criteria.fail_safe: no, TRIP.architecture.power: {any: [UPS, GRID]}, UPS.autonomy: 48 h}
      nothing is required: {TRIP.criteria.fail_safe: no, TRIP.architecture.power: UPS, UPS.autonomy: 4 h}

  not-protected:
    raised:
      silence: {study.hazards: [flood]}
    quiet:
      the study names no hazard: {TRIP.protected_from: {flood: Raised}}

  degradation-uncontrolled:
    raised:
      no control: {TRIP.degradation: [{factor: Fouling}]}
      a filler: {TRIP.degradation: [{factor: Fouling, controls: [TBD]}]}
      a barrier that is only planned: {TRIP.degradation: [{factor: Fouling, controls: [ESD]}], ESD.status: planned}
      the barrier itself: {TRIP.degradation: [{factor: Fouling, controls: [TRIP]}]}
    quiet:
      a text: {TRIP.degradation: [{factor: Fouling, controls: Cleaned each month}]}
      another barrier: {TRIP.degradation: [{factor: Fouling, controls: [CHECK]}]}

  mmr-unused:
    raised:
      on the list and in no bow-tie: {ESD.mmr: yes}
      off the list, and earns credit: {TRIP.mmr: no}
    quiet:
      on the list, and used: {TRIP.mmr: yes}
      off the list, and unused: {ESD.mmr: no}

  left-out-by-exclusion:
    raised:
      the only cause: {cause.frequency: null, cause.excluded: The plant is built to the seismic rules.}
      an input of an AND gate:
        S.causes: [{frequency: F2}, {gate: and, causes: [{frequency: F1}, &quake {excluded: The plant is built to the seismic rules.}]}]
    quiet:
      one cause among others: {S.causes: [{frequency: F2}, *quake]}
