# At high demand, failure data limit the level through the PFH (ruling 21). NC n means 10^-(n+5) ≤ PFH < 10^-(n+4) an hour.
# A lone component's PFH is its rate of undetected failures. A test every 10 h keeps the PFD out of the way.

shorthand:
  - &all {independent: yes, safety_use: yes, effective: yes, proven_concept: yes, fail_safe: yes,
          bypass_managed: yes, tested: yes, maintained: yes}
  - &busy {kind: instrumented, demand: high, criteria: *all, test_interval: 10 h}
  - &valve {role: actuator, sil: 3, failure_rate: 5e-6/h}

examples:
  - title: The level changes at 1e-5, 1e-6 and 1e-7 an hour
    components:
      A: {<<: *valve, failure_rate: 1e-5/h}
      B: {<<: *valve, failure_rate: 9.9e-6/h}
      C: {<<: *valve, failure_rate: 1e-6/h}
      D: {<<: *valve, failure_rate: 9.9e-7/h}
      E: {<<: *valve, failure_rate: 1e-7/h}
      F: {<<: *valve, failure_rate: 9.9e-8/h}
      G: {<<: *valve, failure_rate: 1 FIT, sil: 1}
    barriers:
      AT-5: {<<: *busy, architecture: A}
      UNDER-5: {<<: *busy, architecture: B}
      AT-6: {<<: *busy, architecture: C}
      UNDER-6: {<<: *busy, architecture: D}
      AT-7: {<<: *busy, architecture: E}
      UNDER-7: {<<: *busy, architecture: F}
      NEVER-RAISED: {<<: *busy, architecture: G}
    nc: {AT-5: 0, UNDER-5: 1, AT-6: 1, UNDER-6: 2, AT-7: 2, UNDER-7: 3, NEVER-RAISED: 1}

  - title: It applies whenever the demand is not low, and needs no test interval
    # 5e-6 an hour is NC 1.
    components: {V: *valve}
    barriers:
      LOW: {<<: *busy, architecture: V, demand: 1/yr}
      TWICE: {<<: *busy, architecture: V, demand: 2/yr}
      BACKED-UP: {<<: *busy, architecture: V, demand: 2/yr, criteria: {<<: *all, backed_up: yes}}
      SILENT: {kind: instrumented, criteria: *all, test_interval: 10 h, architecture: V}
      NO-INTERVAL: {kind: instrumented, demand: high, criteria: *all, architecture: V}
      STATED: {<<: *busy, kind: active, nc: 3, architecture: V}
    nc: {LOW: 3, TWICE: 1, BACKED-UP: 3, SILENT: 1, NO-INTERVAL: 1, STATED: 1}

  - title: Rates in series add up, a partial sum limits too, and detected failures are left out
    # 5e-7 is NC 2, and twice that NC 1. A coverage of 90 % leaves 5e-7 of 5e-6.
    components:
      A: &half {<<: *valve, failure_rate: 5e-7/h}
      B: *half
      UNRATED: {role: sensor, sil: 3}
      WATCHED: {<<: *valve, diagnostics: 90 %, repair_time: 8 h}
    barriers:
      SERIES: {<<: *busy, architecture: {all: [A, B]}}
      DEPENDS: {<<: *busy, architecture: A, depends_on: B}
      PARTIAL: {<<: *busy, architecture: {detection: UNRATED, action: A}}
      DETECTED: {<<: *busy, architecture: WATCHED}
    nc: {SERIES: 1, DEPENDS: 1, PARTIAL: 2, DETECTED: 2}

  - title: A vote has its common causes and its double failures
    # βλ = 5e-7, and I = (0.9 × 5e-6)² × 4380 = 8.87e-8. 1oo2: 2 I + βλ = 6.8e-7. 2oo3: 6 I + βλ = 1.03e-6.
    # With β = 20 %, βλ alone is 1e-6. Every PFD is NC 2.
    components: &three {A: *valve, B: *valve, C: *valve}
    barriers:
      1oo2: &pair {<<: *busy, test_interval: 1 yr, architecture: {any: [A, B], beta: 10 %}}
      2oo3: {<<: *pair, architecture: {vote: 2oo3, of: [A, B, C], beta: 10 %}}
      COMMON: {<<: *pair, architecture: {any: [A, B], beta: 20 %}}
    nc: {1oo2: 2, 2oo3: 1, COMMON: 1}

  - title: A lost channel leaves the other's PFH
    without: [A]
    components: *three
    barriers: {PAIR: {<<: *busy, architecture: {any: [A, B], beta: 10 %}}}
    nc: {PAIR: 1}
