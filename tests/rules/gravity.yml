# Gravity from the people exposed. A zone's count includes the zones inside it.

examples:
  - title: The zone of irreversible effects (SEI) changes row at 1, 10, 100 and over 1000
    phenomena:
      SEI-0: {exposed: {sels: 0, sel: 0, sei: 0}}
      SEI-0.9: {exposed: {sels: 0, sel: 0, sei: 0.9}}
      SEI-1: {exposed: {sels: 0, sel: 0, sei: 1}}
      SEI-9.9: {exposed: {sels: 0, sel: 0, sei: 9.9}}
      SEI-10: {exposed: {sels: 0, sel: 0, sei: 10}}
      SEI-99: {exposed: {sels: 0, sel: 0, sei: 99}}
      SEI-100: {exposed: {sels: 0, sel: 0, sei: 100}}
      SEI-1000: {exposed: {sels: 0, sel: 0, sei: 1000}}
      SEI-1001: {exposed: {sels: 0, sel: 0, sei: 1001}}
    expect:
      phenomena.*.gravity: {SEI-0: moderate, SEI-0.9: moderate, SEI-1: serious, SEI-9.9: serious,
                            SEI-10: important, SEI-99: important, SEI-100: catastrophic, SEI-1000: catastrophic,
                            SEI-1001: disastrous}

  - title: The zone of lethal effects (SEL) changes row over 0, over 1, at 10 and over 100
    phenomena:
      SEL-0.1: {exposed: {sels: 0, sel: 0.1, sei: 0.1}}
      SEL-1: {exposed: {sels: 0, sel: 1, sei: 1}}
      SEL-1.1: {exposed: {sels: 0, sel: 1.1, sei: 1.1}}
      SEL-9: {exposed: {sels: 0, sel: 9, sei: 9}}
      SEL-10: {exposed: {sels: 0, sel: 10, sei: 10}}
      SEL-100: {exposed: {sels: 0, sel: 100, sei: 100}}
      SEL-101: {exposed: {sels: 0, sel: 101, sei: 101}}
    expect:
      phenomena.*.gravity: {SEL-0.1: serious, SEL-1: serious, SEL-1.1: important, SEL-9: important,
                            SEL-10: catastrophic, SEL-100: catastrophic, SEL-101: disastrous}

  - title: The zone of significant lethal effects (SELS) changes row over 0, over 1 and at 10
    phenomena:
      SELS-0.1: {exposed: {sels: 0.1, sel: 0.1, sei: 0.1}}
      SELS-1: {exposed: {sels: 1, sel: 1, sei: 1}}
      SELS-1.1: {exposed: {sels: 1.1, sel: 1.1, sei: 1.1}}
      SELS-9: {exposed: {sels: 9, sel: 9, sei: 9}}
      SELS-10: {exposed: {sels: 10, sel: 10, sei: 10}}
    expect:
      phenomena.*.gravity: {SELS-0.1: important, SELS-1: important, SELS-1.1: catastrophic, SELS-9: catastrophic,
                            SELS-10: disastrous}

  - title: The worst row that any zone reaches decides, and zones do not add up
    phenomena:
      TOP-OF-IMPORTANT: {exposed: {sels: 1, sel: 9, sei: 99}}
      TOP-OF-CATASTROPHIC: {exposed: {sels: 9, sel: 100, sei: 1000}}
      OUTER-ZONE: {exposed: {sels: 0, sel: 3, sei: 120}}
    expect: {phenomena.*.gravity: {TOP-OF-IMPORTANT: important, TOP-OF-CATASTROPHIC: catastrophic, OUTER-ZONE: catastrophic}}

  - title: The worse of all that is said counts, and silence is not rated
    phenomena:
      UNDERSTATED: {gravity: moderate, exposed: {sei: 10}}
      STATED-WORSE: {gravity: disastrous, exposed: {sei: 10}}
      LETHAL: {gravity: moderate, lethal_off_site: yes}
      LETHAL-NOBODY: {exposed: {sei: 0}, lethal_off_site: yes}
      SILENT: {lethal_off_site: yes}
    expect:
      phenomena.*.gravity: {UNDERSTATED: important, STATED-WORSE: disastrous, LETHAL: serious, LETHAL-NOBODY: serious, SILENT: null}
    findings:
      UNDERSTATED: [gravity-understated]
      LETHAL: [gravity-understated]
      LETHAL-NOBODY: [exposed-incomplete]
      SILENT: [gravity-not-given]
