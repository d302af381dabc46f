# One change to the barriers that would gain a class.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &good {detection: {mode: passive, information: good, availability: good},
           diagnosis: {information: good, guidance: good}, action: {stress: good, task: good}}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &person {kind: human, criteria: {independent: yes, effective: yes}}
  - &sil3 {role: actuator, sil: 3}
  - &plain {role: sensor}

examples:
  - title: Putting a bypassed barrier back in service
    # F3 + 2 = F5.
    analyses: yes
    barriers: {VALVE: {kind: active, nc: 2, status: bypassed}}
    rejected: [VALVE]
    phenomena: {P: {gravity: catastrophic}}
    scenarios: {S: {causes: [{frequency: F3, barriers: VALVE}], outcome: P}}
    expect: {analyses.remedies.P.fixes.*.after: [{class: 5, probability: E, acceptability: mmr-1}]}

  - title: Adding a channel to the block that limits a barrier
    # One plain sensor is NC 1, and two are NC 2: F3 + 1 becomes F3 + 2.
    analyses: yes
    components: {LT: *plain, XV: *sil3}
    barriers: {TRIP: {<<: *trip, architecture: {detection: LT, action: XV}}}
    phenomena: {P: {gravity: catastrophic}}
    scenarios: {S: {causes: [{frequency: F3, barriers: TRIP}], outcome: P}}
    expect: {analyses.remedies.P.fixes.*.after.class: [5]}

  - title: A change that gains no class is not listed
    # Better ratings take STOP from NC 1 to NC 2, and so F3 to F4. The control system counts once, so LOOP-2 would add nothing.
    analyses: yes
    barriers:
      STOP: {<<: *person, human: {<<: *good, action: {stress: fair, task: good}}}
      LOOP-1: {kind: control, nc: 1}
      LOOP-2: {kind: control, nc: 1, status: planned}
    rejected: [LOOP-2]
    phenomena: {P: {gravity: catastrophic}}
    scenarios: {S: {causes: [{frequency: F1, barriers: [LOOP-1, LOOP-2, STOP]}], outcome: P}}
    expect: {analyses.remedies.P.fixes.*.after.class: [4]}
