"""Seeded plants whose records are complete and agree with themselves, with much sharing."""

from tests.support import CRITERIA

FUNCTIONS = ["Isolate", "Relieve", "Cool", "Contain"]
POOLS = {
    "sensor": ["PT", "TT", "LT"],
    "safety-plc": ["APS"],
    "plc": ["DCS"],
    "actuator": ["XV1", "XV2", "PUMP"],
    "device": ["PSV", "DISC"],
    "passive": ["WALL", "BUND"],
    "operator": ["FIELD", "PANEL"],
}
TECHNICAL = ["passive", "active", "instrumented", "instrumented", "instrumented", "control"]
KINDS = [*TECHNICAL, "manual-action", "human", "human"]


def components(chance, failure_data=False):
    made = {}
    for role, name in ((role, name) for role, names in POOLS.items() for name in names):
        made[name] = {"role": role}
        if role in ("sensor", "actuator", "safety-plc"):
            made[name]["sil"] = chance.choice([1, 2, 2, 3])
        if role not in ("operator", "passive"):
            made[name]["response_time"] = chance.choice(["1 s", "5 s", "40 s"])
        if failure_data and role != "operator":
            made[name]["failure_rate"] = chance.choice(["2e-8/h", "1e-7/h", "2.2e-7/h", "1e-6/h", "2.2e-6/h", "1e-5/h"])
    return made


def block(chance, role):
    pair = chance.sample(POOLS[role], 2)
    return chance.choice([pair[0], pair[0], pair[0], {"all": pair}, {"any": pair, "beta": "10 %"}])


def architecture(chance, kind):
    if kind in ("passive", "active"):
        return block(chance, "passive" if kind == "passive" else "device")
    logic = "DCS" if kind == "control" else "APS"
    return {"detection": block(chance, "sensor"), "logic": logic, "action": block(chance, "actuator")}


def human_part(chance, kind):
    return {
        "operator": chance.choice(POOLS["operator"]),
        "timing": chance.choice(["recovery", "verification"]) if kind == "human" else "recovery",
        "response_time": chance.choice(["1 min", "4 min", "20 min"]),
        "detection": {"mode": "passive", "information": "good", "availability": "good"},
        "diagnosis": {"information": "good", "guidance": chance.choice(["good", "good", "fair"])},
        "action": {"stress": "good", "task": "good"},
    }


def barrier(chance, name, kinds=KINDS):
    kind = chance.choice(kinds)
    fields = {"title": name, "kind": kind, "function": chance.choice(FUNCTIONS), "criteria": dict(CRITERIA)}
    if kind != "human":
        interval = chance.choice(["6 months", "1 yr", "1 yr"])
        fields |= {"demand": "low", "test_interval": interval, "architecture": architecture(chance, kind)}
    if kind in ("human", "manual-action"):
        fields["human"] = human_part(chance, kind)
    if kind != "passive" and fields.get("human", {}).get("timing") != "verification":
        fields["available_time"] = chance.choice(["1 min", "10 min", "10 min", "1 h"])
    if chance.random() < 0.3:
        fields["nc"] = chance.choice([1, 2])
    elif chance.random() < 0.3:
        fields["pfd"] = chance.choice(["9e-2", "2e-2", "2e-3"])
    return fields


def barriers(chance, count=6, kinds=KINDS):
    return {f"B{number}": barrier(chance, f"B{number}", kinds) for number in range(count)}


def step(chance, names, most=2):
    return chance.sample(list(names), chance.randint(0, most))


def cause(chance, names, depth=1, gates=("or", "or", "and"), disables=0.15):
    fields = {"title": f"Cause {chance.randrange(10**6)}", "barriers": step(chance, names), "duration": "1 h"}
    if chance.random() < disables:
        fields["disables"] = [chance.choice([name for pool in POOLS.values() for name in pool])]
    if chance.random() < 0.2:
        fields["condition"] = {"event": "It is full", "probability": chance.choice(["0.1", "0.5"])}
    if depth and chance.random() < 0.4:
        causes = [cause(chance, names, depth - 1, gates, disables) for _ in range(2)]
        return fields | {"causes": causes, **gate(chance, gates)}
    return fields | {"frequency": chance.choice(["F1", "F2", "F2", "3e-2", "1e-3"])}


def gate(chance, gates):
    return {"gate": "and", "independent": chance.choice(["yes", "no"])} if chance.choice(gates) == "and" else {}


def common_cause(chance):
    k = chance.choice([None, 1, 2, 3])
    scores = dict.fromkeys(["segregation", "diversity", "environment", "organisation"], k)
    return {} if k is None else {"common_cause": scores}
