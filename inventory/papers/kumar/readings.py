"""The paper's results from its own equations, and from the exact model."""

from scipy.optimize import brentq

from inventory import Model, Policy, Polynomial
from inventory.audit import Row
from inventory.papers._tools import Value, slope
from inventory.papers.kumar.equations import eq7, eq8

INPUTS = {"h": 3, "g": 0.6, "C2": 12, "C3": 120, "theta": 0.06, "eta": 0.05, "a": 20, "b": 0.5}


def eq11(p: Row) -> float:
    """The local minimum of Eq 7. Its local maximum lies far beyond this bracket."""
    return brentq(lambda T: slope(lambda T: eq7(T, p), T), 0.1, 8, xtol=1e-13)


def results(p: Row) -> dict[str, Value]:
    """The paper's algorithm: T from Eq 11, then Q from Eq 8 and the cost from Eq 7."""
    T = eq11(p)
    used, demand = p.carry(T, "T"), p
    if p.source == "Example 1" and p.slip("kumar-example-1-cycle"):
        used = p.printed["T"].value
    if p.source == "Table 2" and p.slip("kumar-base-demand-in-q"):
        demand = p.replace(a=INPUTS["a"], b=INPUTS["b"])
    return {"T": T, "Q": eq8(used, demand), "ATC": eq7(T, p)}


def model(p: Row) -> Model:
    """The paper's assumptions in the library's words."""
    return Model(
        demand=Polynomial(p.a, p.b),
        holding_cost=Polynomial(p.h, 0, p.g),
        order_cost=p.C3,
        deterioration=p.theta,
        unit_cost=p.C2,
        salvage_value=p.eta * p.C2,
    )


def exact(p: Row, best: Policy) -> dict[str, float]:
    return {"T": best.cycle_length, "Q": best.order_quantity, "ATC": best.cost_rate}
