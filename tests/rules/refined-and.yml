# Two short, independent causes. d is the sum of their durations in years, and g = floor(−log d).

shorthand:
  - &p1 {kind: passive, function: One, nc: 1}
  - &hour {frequency: F1, duration: 1 h}

examples:
  - title: The formula in the three treatments
    # d = 2/8760, g = 3. History: 2 F1 × 1 F1 = 2 F5. Quantitative: 0.04 × 0.05 × 2/8760.
    scenarios:
      S:
        gate: and
        independent: yes
        causes: [{duration: 1 h, causes: [{frequency: 0.02}, {frequency: 0.02}]}, {frequency: 0.05, duration: 1 h}]
    classes: {S: 5}
    expect: {scenarios.S.central.history: {n: 2, x: 5, class: 5}, scenarios.S.central.per_year: 4.566210045662e-7}

  - title: It holds while 10^-x times the sum of the durations is at most a tenth
    scenarios:
      AT-THE-LIMIT: {gate: and, independent: yes, causes: [{frequency: F0, duration: 438 h}, {frequency: F1, duration: 438 h}]}
      PAST-IT: {gate: and, independent: yes, causes: [{frequency: F0, duration: 439 h}, {frequency: F1, duration: 438 h}]}
    classes: {AT-THE-LIMIT: 2, PAST-IT: 1}
    findings: [and-not-refined]

  - title: It needs two timed inputs that share no barrier, component or operator
    components: {C: {role: sensor}, OP: {role: operator}}
    barriers:
      P: *p1
      Q: *p1
      PC: {<<: *p1, depends_on: C}
      QC: {<<: *p1, depends_on: C}
      H: {kind: human, nc: 1, human: {operator: OP}}
      V: {kind: human, nc: 1, human: {operator: OP, timing: verification}}
    scenarios:
      APART: {gate: and, independent: yes, causes: [{<<: *hour, barriers: P}, {<<: *hour, barriers: Q}]}
      BARRIER: {gate: and, independent: yes, causes: [{<<: *hour, barriers: P}, {<<: *hour, barriers: P}]}
      COMPONENT: {gate: and, independent: yes, causes: [{<<: *hour, barriers: PC}, {<<: *hour, barriers: QC}]}
      OPERATOR: {gate: and, independent: yes, causes: [{<<: *hour, barriers: H}, {<<: *hour, barriers: V}]}
      THREE: {gate: and, independent: yes, causes: [*hour, *hour, *hour]}
      UNTIMED: {gate: and, independent: yes, causes: [*hour, {frequency: F1}]}
      DEPENDENT: {gate: and, independent: no, causes: [*hour, *hour]}
    classes: {APART: 7, BARRIER: 2, COMPONENT: 2, OPERATOR: 2, THREE: 1, UNTIMED: 1, DEPENDENT: 1}
