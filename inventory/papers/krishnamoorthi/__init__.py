"""Krishnamoorthi and Sivashankari: linear demand, decay and backorders."""

from pathlib import Path

from inventory.audit import Equation, Paper
from inventory.papers.krishnamoorthi import readings
from inventory.papers.krishnamoorthi.claims import CLAIMS
from inventory.papers.krishnamoorthi.findings import FINDINGS


def _derivation() -> list[Equation]:
    from inventory.papers.krishnamoorthi.derivation import EQUATIONS  # loads SymPy

    return EQUATIONS


POSITION = 2
PAPER = Paper(
    key="krishnamoorthi",
    name="Krishnamoorthi and Sivashankari",
    citation=(
        "C. Krishnamoorthi and C. K. Sivashankari. Purchasing inventory models for deteriorating "
        "items with linear demand and shortages - in third order equation."
    ),
    printed=Path(__file__).with_name("printed"),
    inputs=readings.INPUTS,
    equations=readings.results,
    model=readings.model,
    exact=readings.exact,
    policy=lambda printed: (printed["T"], printed.get("T1", printed["T"])),
    findings=FINDINGS,
    claims=CLAIMS,
    derivation=_derivation,
)
