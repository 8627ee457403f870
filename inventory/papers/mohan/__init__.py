"""Mohan and Venkateswarlu: quadratic demand, Weibull decay and backorders."""

from pathlib import Path

from inventory.audit import Equation, Paper
from inventory.papers.mohan import readings
from inventory.papers.mohan.claims import CLAIMS
from inventory.papers.mohan.findings import FINDINGS


def _derivation() -> list[Equation]:
    from inventory.papers.mohan.derivation import EQUATIONS  # loads SymPy

    return EQUATIONS


POSITION = 4
PAPER = Paper(
    key="mohan",
    name="Mohan and Venkateswarlu",
    citation=(
        "R. Mohan and R. Venkateswarlu. Inventory management model with quadratic demand, "
        "variable holding cost with salvage value."
    ),
    printed=Path(__file__).with_name("printed"),
    inputs=readings.INPUTS,
    equations=readings.results,
    model=readings.model,
    exact=readings.exact,
    policy=readings.policy,
    findings=FINDINGS,
    claims=CLAIMS,
    derivation=_derivation,
)
