"""Tripathi: falling demand and a holding cost that grows with time."""

from pathlib import Path

from inventory.audit import Equation, Paper
from inventory.papers.tripathi import readings
from inventory.papers.tripathi.claims import CLAIMS
from inventory.papers.tripathi.findings import FINDINGS


def _derivation() -> list[Equation]:
    from inventory.papers.tripathi.derivation import EQUATIONS  # loads SymPy

    return EQUATIONS


POSITION = 1
PAPER = Paper(
    key="tripathi",
    name="Tripathi",
    citation=(
        "R. P. Tripathi (2013). Inventory model with different demand rate and different holding "
        "cost. *International Journal of Industrial Engineering Computations*. "
        "<https://doi.org/10.5267/j.ijiec.2013.03.001>"
    ),
    printed=Path(__file__).with_name("printed"),
    inputs=readings.INPUTS,
    equations=readings.results,
    model=readings.model,
    exact=readings.exact,
    findings=FINDINGS,
    claims=CLAIMS,
    derivation=_derivation,
)
