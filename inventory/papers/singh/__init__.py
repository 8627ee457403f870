"""Singh et al.: quadratic demand, decay and trade credit."""

from pathlib import Path

from inventory.audit import Equation, Paper
from inventory.papers.singh import readings
from inventory.papers.singh.claims import CLAIMS
from inventory.papers.singh.findings import FINDINGS


def _derivation() -> list[Equation]:
    from inventory.papers.singh.derivation import EQUATIONS  # loads SymPy

    return EQUATIONS


POSITION = 5
PAPER = Paper(
    key="singh",
    name="Singh et al.",
    citation=(
        "T. Singh, M. M. Muduly, C. Mallick, R. K. Gupta and H. Pattanayak (2019). An ordering "
        "policy for deteriorating items with time-dependent quadratic demand and salvage value "
        "under permissible delay in payment. *American Journal of Operations Research* 9, 201-218. "
        "<https://doi.org/10.4236/ajor.2019.95013>"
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
