"""A paper's statements in prose, turned into checks."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from inventory.audit._rows import Row

if TYPE_CHECKING:
    from inventory.audit._paper import Paper

Outcome = bool | list[str] | None


@dataclass(frozen=True)
class Claim:
    """A statement, in our words, with a check against the paper and one against the exact model.

    A check is a function of the paper. It returns whether the claim holds, or a list of the
    quantities for which it fails, or None if there is nothing to check it against.
    """

    place: str
    statement: str
    in_paper: "Callable[[Paper], Outcome]"
    in_exact: "Callable[[Paper], Outcome]"
    finding: str = ""


def outcome(result: Outcome) -> str:
    if result is None:
        return "not shown"
    if isinstance(result, list):
        return f"fails for {', '.join(result)}" if result else "holds"
    return "holds" if result else "fails"


def trend(
    place: str, source: str, parameter: str, rises: str = "", falls: str = "", finding: str = ""
) -> Claim:
    """The claim that as `parameter` rises, some quantities of `source` rise and others fall.

    Quantities are separated by spaces. Each must move that way, and never back, in every series
    of rows that differ in `parameter` alone. Misprinted cells do not count against the claim.
    Where the source has no such series, the exact model is swept from the base to 1.5 times it.
    """
    signs = dict.fromkeys(rises.split(), 1) | dict.fromkeys(falls.split(), -1)

    def series(paper: "Paper") -> list[list[Row]]:
        groups = defaultdict(dict)  # type: ignore[var-annotated]
        for row in paper.rows(source):
            others = tuple(value for name, value in row.inputs.items() if name != parameter)
            groups[others][row.inputs[parameter]] = row
        return [[rows[x] for x in sorted(rows)] for rows in groups.values() if len(rows) > 1]

    def failing(groups: list[list[Row]], values: Callable[[Row], Mapping[str, float]]) -> list[str]:
        tables = [[values(row) for row in rows] for rows in groups]

        def moves(table: list[Mapping[str, float]], name: str) -> bool:
            steps = signs[name] * np.diff([row[name] for row in table])
            return bool((steps >= 0).all() and steps.sum() > 0)

        return [name for name in signs if not all(moves(table, name) for table in tables)]

    def in_paper(paper: "Paper") -> Outcome:
        return failing(groups, paper.stated) if (groups := series(paper)) else None

    def in_exact(paper: "Paper") -> Outcome:
        base = paper.rows(source)[0]
        sweep = [base.replace(**{parameter: base.inputs[parameter] * f}) for f in (1, 1.25, 1.5)]
        return failing(series(paper) or [sweep], paper.exact_values)

    def clause(names: str, verb: str) -> str:
        *first, last = names.split()
        return f"{', '.join(first)} and {last} {verb}" if first else f"{last} {verb}s"

    moves = [clause(names, verb) for names, verb in ((rises, "rise"), (falls, "fall")) if names]
    return Claim(place, f"As {parameter} rises, {'; '.join(moves)}", in_paper, in_exact, finding)
