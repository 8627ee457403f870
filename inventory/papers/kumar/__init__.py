"""Kumar: linear demand, a parabolic holding cost and salvage."""

from pathlib import Path

from inventory.audit import Equation, Paper
from inventory.papers.kumar import readings
from inventory.papers.kumar.claims import CLAIMS
from inventory.papers.kumar.findings import FINDINGS


def _derivation() -> list[Equation]:
    from inventory.papers.kumar.derivation import EQUATIONS  # loads SymPy

    return EQUATIONS


POSITION = 3
PAPER = Paper(
    key="kumar",
    name="Kumar",
    citation=(
        "Pavan Kumar (2019). An inventory planning problem for time-varying linear demand and "
        "parabolic holding cost with salvage value. <https://doi.org/10.17535/crorr.2019.0017>"
    ),
    printed=Path(__file__).with_name("printed"),
    inputs=readings.INPUTS,
    equations=readings.results,
    model=readings.model,
    exact=readings.exact,
    figures=6,
    findings=FINDINGS,
    claims=CLAIMS,
    derivation=_derivation,
)
