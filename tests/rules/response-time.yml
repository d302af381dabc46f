# A barrier's response time, held against its own available time.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &trip {kind: instrumented, demand: low, criteria: *all}
  - &sil3 {role: actuator, sil: 3}

examples:
  - title: The response must be known, and strictly shorter than the time available
    barriers:
      SOONER: {kind: active, nc: 1, response_time: 59 s, available_time: 1 min}
      EQUAL: {kind: active, nc: 1, response_time: 60 s, available_time: 1 min}
      UNKNOWN: {kind: active, nc: 1, available_time: 1 min}
      PASSIVE: {kind: passive, nc: 1, available_time: 1 min}
      CHECK: {kind: human, nc: 1, available_time: 1 min, human: {timing: verification}}
    rejected: [EQUAL, UNKNOWN]

  - title: The technical time adds the slowest component of each role in each sub-system
    # Detection: 5 s (the slower sensor) + 1 s (its relay). Action: 2 s (another relay) + 20 s. In all, 28 s.
    components:
      S1: {role: sensor, response_time: 3 s}
      S2: {role: sensor, response_time: 5 s}
      R1: {role: relay, response_time: 1 s}
      R2: {role: relay, response_time: 2 s}
      V: {role: actuator, response_time: 20 s}
      DISC: {role: passive}
      SLOW: {role: sensor}
    barriers:
      IN-TIME: &timed
        <<: *trip
        architecture: {detection: {all: [{any: [S1, S2]}, R1]}, action: {all: [R2, V, DISC]}}
        available_time: 28001 ms
      LATE: {<<: *timed, available_time: 28 s}
      OWN-TIME: {<<: *timed, available_time: 28 s, response_time: {sense: 7 s, act: 20 s}}
      ONE-MISSING: {<<: *trip, architecture: {any: [S1, SLOW]}, available_time: 1 h}
    rejected: [LATE, ONE-MISSING]
    says: 5 s + 1 s + 2 s + 20 s = 28 s

  - title: A manual-action barrier needs both parts of its time, and another kind either
    components: {X: *sil3}
    barriers:
      BOTH: {kind: manual-action, nc: 1, response_time: 1 min, human: {response_time: 3 min}, available_time: 5 min}
      SUM: {kind: manual-action, nc: 1, response_time: 2 min, human: {response_time: 3 min}, available_time: 5 min}
      TECHNICAL: {kind: manual-action, nc: 1, response_time: 1 min, available_time: 5 min}
      HUMAN: {kind: manual-action, nc: 1, human: {response_time: 1 min}, available_time: 5 min}
      EITHER: {kind: human, nc: 1, response_time: 1 min, available_time: 5 min}
      PARTLY: {kind: human, nc: 1, architecture: X, human: {response_time: 1 min}, available_time: 5 min}
    rejected: [SUM, TECHNICAL, HUMAN]
    findings: [partial-response-time]
