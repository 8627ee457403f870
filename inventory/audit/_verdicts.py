"""The rules that turn a printed value and a paper's readings into a verdict."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from inventory.audit._rows import Printed, Row

VERDICTS = ("match", "rounding", "explained", "misprint", "unexplained", "unreadable")
HOLDS = VERDICTS[:3]
Equations = Callable[[Row], Mapping[str, Any]]


@dataclass
class Cell:
    """One printed value and what became of it."""

    row: Row
    quantity: str
    verdict: str
    as_printed: float
    recomputed: float
    slips: tuple[str, ...] = ()  # those without which an explained value is not regenerated
    finding: str = ""

    @property
    def printed(self) -> Printed:
        return self.row.printed[self.quantity]


def agreement(printed: Printed, result: Any) -> str | None:
    """`result` is a number, or an array whose first entry is the number and the rest its range."""
    values = np.ravel(result)
    noise = 1e-13 * abs(printed.value)  # so that an exact half may round either way
    if abs(values[0] - printed.value) <= printed.unit / 2 + noise:
        return "match"
    reach = 1.5 * printed.unit  # cut short, or rounded and then one off in the last digit
    return "rounding" if values.min() - reach < printed.value < values.max() + reach else None


def grade(rows: Sequence[Row], equations: Equations) -> list[Cell]:
    """A verdict on every printed value."""
    by_row = [_grade_row(row, equations) for row in rows]
    columns = defaultdict(list)
    for cell in (cell for cells in by_row for cell in cells if cell.verdict != "unreadable"):
        columns[cell.row.source, cell.quantity].append(cell)
    copies = Counter((c.quantity, c.printed.text) for column in columns.values() for c in column)
    for cells in by_row:
        for cell in cells:
            column = columns[cell.row.source, cell.quantity]
            rare = copies[cell.quantity, cell.printed.text] <= 2
            if cell.verdict == "unexplained" and rare and _isolated(cell, cells, column):
                cell.verdict = "misprint"
                if not any(other.verdict == "explained" for other in column) and len(column) > 1:
                    cell.recomputed = cell.as_printed  # the reading that its neighbours follow
    return [cell for cells in by_row for cell in cells]


def _grade_row(row: Row, equations: Equations) -> list[Cell]:
    def run(applies: Callable[[str], bool]) -> Mapping[str, Any]:
        try:
            result = equations(row._reading(applies))
        except Exception as error:
            error.add_note(f"while recomputing {row.source}, {row.label}")
            raise
        if not isinstance(result, Mapping):
            raise ValueError("the equations must return a dict of values by quantity")
        for name in row.printed:
            if name not in result:
                raise ValueError(
                    f"{row.source}: the column {name!r} is neither an input "
                    f"({', '.join(row.inputs)}) nor returned by the equations ({', '.join(result)})"
                )
            if not np.isfinite(result[name]).all():
                raise ValueError(f"{row.source}, {row.label}: the equations give no finite {name}")
        return result

    asked: dict[str, bool] = {}
    plain = run(lambda _: False)
    full = run(lambda slip: asked.setdefault(slip, True))
    without: dict[str, Mapping[str, Any]] = {}
    cells = []
    for name, printed in row.printed.items():
        as_printed, rebuilt = (float(np.ravel(result[name])[0]) for result in (plain, full))
        if math.isnan(printed.value):
            cells.append(Cell(row, name, "unreadable", as_printed, as_printed))
        elif verdict := agreement(printed, plain[name]):
            cells.append(Cell(row, name, verdict, as_printed, as_printed))
        elif agreement(printed, full[name]):
            without = without or {slip: run(slip.__ne__) for slip in asked}
            needed = [slip for slip in asked if not agreement(printed, without[slip][name])]
            cells.append(Cell(row, name, "explained", as_printed, rebuilt, tuple(needed or asked)))
        else:
            cells.append(Cell(row, name, "unexplained", as_printed, rebuilt))
    return cells


def _isolated(cell: Cell, row: list[Cell], column: list[Cell]) -> bool:
    """Whether a failing cell stands among cells that hold, and not in a failing row or column."""
    across = [c.verdict in HOLDS for c in row if c is not cell and c.verdict != "unreadable"]
    down = [c.verdict in HOLDS for c in column if c is not cell]
    if sum(down) < 0.75 * len(down):
        return False
    if len(across) >= 2 and all(across):
        return True
    at = next(i for i, c in enumerate(column) if c is cell)
    beside = down[max(at - 1, 0) : at + 1]
    return len(down) >= 2 and all(beside) and 3 * sum(across) >= len(across)
