"""Random studies, with much sharing."""

from hypothesis import strategies as st

COMPONENTS = {
    "C0": {"role": "sensor"},
    "C1": {"role": "sensor", "proven_in_use": "yes"},
    "C2": {"role": "actuator"},
    "C3": {"role": "actuator", "claim_upper": "Studied"},
    "C4": {"role": "plc"},
    "C5": {"role": "safety-plc", "sil": 3},
    "C6": {"role": "device"},
    "O0": {"role": "operator"},
    "O1": {"role": "operator"},
}
BARRIERS = [f"B{number}" for number in range(6)]
PHENOMENA = {"P0": {"gravity": "serious"}, "P1": {"gravity": "disastrous"}}
KINDS = ["passive", "active", "instrumented", "instrumented", "manual-action", "control", "human"]


def _group(channels):
    votes = st.integers(1, len(channels)).map(lambda needed: {"vote": f"{needed}oo{len(channels)}", "of": channels})
    return st.just({"any": channels}) | st.just({"all": channels}) | votes


blocks = st.recursive(
    st.sampled_from([name for name in COMPONENTS if name[0] == "C"]),
    lambda inner: st.lists(inner, min_size=2, max_size=4).flatmap(_group),
    max_leaves=6,
)


@st.composite
def barrier(draw):
    fields = {"kind": draw(st.sampled_from(KINDS)), "nc": draw(st.sampled_from([3, 2, 1]))}
    optional = {
        "function": st.sampled_from(["A", "B", "C", "D"]),
        "demand": st.just("low"),
        "architecture": blocks,
        "pfd": st.just("2e-3"),
    }
    fields |= {key: draw(value) for key, value in optional.items() if draw(st.integers(0, 4)) < 4}
    if fields["kind"] in ("human", "manual-action"):
        fields["human"] = {
            "operator": draw(st.sampled_from([["O0"], ["O1"], ["O0", "O1"], []])),
            "timing": draw(st.sampled_from(["recovery", "verification"])),
        }
    return fields


barriers = st.fixed_dictionaries({name: barrier() for name in BARRIERS})
common_causes = st.fixed_dictionaries(
    dict.fromkeys(["segregation", "diversity", "environment", "organisation"], st.sampled_from([3, 2, 1, 0]))
)
LONG = "Défaillance de la régulation de température du réacteur de polymérisation pendant l'hydrodésulfuration"
titles = st.sampled_from(["Feu", LONG, "W" * 70, "Vanne XV-101/XV-102 laissée ouverte", "漏れ 🔥 ; <b>&"])


def steps(outcomes):
    plain = st.sampled_from(BARRIERS)
    return st.lists(plain | st.fixed_dictionaries({"barrier": plain, "works": outcomes}), min_size=1, max_size=3)


outcomes = st.recursive(
    st.sampled_from(list(PHENOMENA)),
    lambda inner: st.one_of(
        st.lists(inner, min_size=2, max_size=3),
        st.fixed_dictionaries(
            {"event": titles, "probability": st.sampled_from(["0.1", "0.5", "1"])},
            optional={"then": inner, "else": inner},
        ),
        st.fixed_dictionaries({"barriers": steps(inner)}, optional={"fails": inner}),
    ),
    max_leaves=5,
)
_AFTER = {
    "barriers": steps(outcomes),
    "condition": st.fixed_dictionaries({"event": titles, "probability": st.sampled_from(["0.2", "0"])}),
}
causes = st.recursive(
    st.fixed_dictionaries(
        {"title": titles, "frequency": st.sampled_from(["F1", "F2", "3e-2", "1e-3"])}, optional=_AFTER
    ),
    lambda inner: st.fixed_dictionaries(
        {
            "title": titles,
            "causes": st.lists(inner, min_size=2, max_size=5),
            "gate": st.sampled_from(["or", "or", "and"]),
        },
        optional=_AFTER,
    ),
    max_leaves=8,
)
scenarios = st.fixed_dictionaries(
    {"title": titles, "causes": st.lists(causes, min_size=1, max_size=4), "outcome": outcomes},
    optional={"common_cause": common_causes},
)
