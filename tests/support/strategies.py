"""Random but real screws and jobs, in SI."""

from hypothesis import strategies as st

from core.mechanics.friction import LUBRICATIONS, NUTS
from core.mechanics.materials import MATERIALS
from core.mechanics.shaft import SUPPORTS
from core.threads.forms import FORMS


def spread(low, high):
    """Evenly over the orders of magnitude."""
    return st.integers(0, 1000).map(lambda step: low * (high / low) ** (step / 1000))


def choice(options):
    return st.sampled_from(list(options))


@st.composite
def screws(draw):
    diameter = draw(spread(0.006, 0.15))
    return {
        "thread": draw(choice(FORMS)),
        "major_diameter": diameter,
        "pitch": diameter * draw(spread(0.04, 0.28)),
        "starts": draw(st.integers(1, 5)),
    }


frictions = st.one_of(
    st.fixed_dictionaries({"friction": spread(0.01, 0.4)}, optional={"nut": choice(NUTS)}),
    st.fixed_dictionaries({"nut": choice(NUTS), "lubrication": choice(LUBRICATIONS)}),
)
collars = st.just({}) | st.fixed_dictionaries(
    {"collar_diameter": spread(0.01, 0.2), "collar_friction": spread(0.002, 0.2)}
)
shafts = st.fixed_dictionaries(
    {"length": spread(0.05, 3), "support": choice(SUPPORTS), "material": choice(MATERIALS)}
)
loads = spread(10, 2e5)
