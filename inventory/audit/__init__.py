"""Verdicts on a paper's printed numbers. This layer knows no particular paper."""

from inventory.audit._claims import Claim, trend
from inventory.audit._equations import Equation
from inventory.audit._findings import Finding
from inventory.audit._html import scoreboard, show
from inventory.audit._markdown import Text, errata, listing
from inventory.audit._paper import Paper
from inventory.audit._rows import Row
from inventory.audit._verdicts import VERDICTS

__all__ = [
    "VERDICTS",
    "Claim",
    "Equation",
    "Finding",
    "Paper",
    "Row",
    "Text",
    "errata",
    "listing",
    "scoreboard",
    "show",
    "trend",
]
