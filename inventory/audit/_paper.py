"""A paper: its printed values, its readings, and every table that follows from them."""

import pickle
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from inventory import Model, Policy
from inventory.audit._claims import Claim, outcome
from inventory.audit._equations import Equation
from inventory.audit._findings import Finding, gravity
from inventory.audit._html import Html, marked
from inventory.audit._markdown import Text, card, derivation
from inventory.audit._rows import Row, load
from inventory.audit._verdicts import HOLDS, VERDICTS, Cell, Equations, grade


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Paper:
    """A paper under audit. Only the first three arguments are needed for verdicts.

    Parameters
    ----------
    printed
        The printed values, as text: a DataFrame, a CSV or xlsx file, or a folder of CSV files.
    inputs
        The base inputs by name. A column of the same name overrides one in its row.
    equations
        A function of a :class:`Row` that returns the paper's results by quantity.
    key, name, citation
        A short name for tables, a name for people, and the reference in Markdown.
    figures
        If the paper pads its results with zeros, the significant figures that they really have.
    model
        A function of a row that returns the paper's stated assumptions as a ``Model``.
    exact
        A function of a row and its exact optimum that returns the exact results by quantity.
    policy
        A function of a row's printed values that returns the arguments of ``Model.evaluate``.
        The default takes the quantity ``T`` as the cycle length.
    findings, claims
        Lists of :class:`Finding` and of :class:`Claim`.
    derivation
        A function that returns a list of :class:`Equation`.
    """

    printed: str | Path | pd.DataFrame
    inputs: Mapping[str, float]
    equations: Equations
    key: str = "paper"
    name: str = ""
    citation: str = ""
    figures: int | None = None
    model: Callable[[Row], Model] | None = None
    exact: Callable[[Row, Policy], Mapping[str, float]] | None = None
    policy: Callable[[Mapping[str, float]], Sequence[float]] = lambda values: (values["T"],)
    findings: Sequence[Finding] = ()
    claims: Sequence[Claim] = ()
    derivation: Callable[[], Sequence[Equation]] = tuple
    _optima: dict[bytes, Policy] = field(default_factory=dict, init=False)

    def __repr__(self) -> str:
        return f"<Paper {self.key}>"

    def rows(self, source: str | None = None) -> list[Row]:
        """The rows of one table or example, or of the whole paper."""
        rows = [row for row in self._rows if source in (None, row.source)]
        if not rows:
            sources = dict.fromkeys(row.source for row in self._rows)
            raise ValueError(f"no source {source!r}: there are {', '.join(sources)}")
        return rows

    def row(self, source: str, label: str | None = None) -> Row:
        """The row of `source` with this label, or its first."""
        for row in self.rows(source):
            if label in (None, row.label):
                return row
        raise ValueError(f"{source} has no row {label!r}")

    def stated(self, row: Row) -> dict[str, float]:
        """A row's values as printed, with recomputed values for those that no reading gives."""
        return {
            cell.quantity: cell.printed.value if cell.verdict in HOLDS else cell.recomputed
            for cell in self._by_row[row.source, row.label]
        }

    def exact_values(self, row: Row) -> Mapping[str, float]:
        """A row's quantities in the exact model, where they have a meaning there."""
        return self.exact(row, self._optimum(row)) if self.exact else {}

    def audit(self) -> pd.DataFrame:
        """One row for each printed value, with the columns of ``python -m inventory audit``."""
        exact = {id(row): self.exact_values(row) for row in self._rows}
        table = _frame(self._cells)
        table.insert(0, "paper", self.key)
        table.insert(6, "exact", [exact[id(c.row)].get(c.quantity, np.nan) for c in self._cells])
        return table

    def counts(self) -> pd.DataFrame:
        """How many values of each source have each verdict."""
        table = _frame(self._cells)
        counts = pd.crosstab(table.source, table.verdict)
        counts = counts.reindex(index=table.source.unique(), columns=VERDICTS, fill_value=0)
        return counts.rename_axis(index=None, columns=None)

    def table(self, *sources: str) -> Html:
        """The printed values of some sources, or of all, with every flagged cell marked."""
        names = sources or dict.fromkeys(row.source for row in self._rows)
        rows = [self._by_row[r.source, r.label] for s in names for r in self.rows(s)]
        return marked(rows, linked=bool(self.findings))

    def slips(self) -> pd.DataFrame:
        """For each slip, how many values some reading regenerates with it and without it."""
        total = sum(cell.verdict in HOLDS for cell in self._cells)
        needs = pd.Series([slip for cell in self._cells for slip in cell.slips], dtype=str)
        table = needs.value_counts().rename_axis(None).to_frame("values that need it")
        return table.assign(
            **{"regenerated with it": total, "without it": total - table["values that need it"]}
        )

    def consequences(self) -> pd.DataFrame:
        """For each row, the true cost of the paper's policy beside the exact optimum.

        ``regret`` is the extra cost as a fraction of the optimum. The policy is the one printed,
        unless a flagged value makes it impossible; then the recomputed value stands in.
        """
        records = {}
        for row in self._rows:
            printed = {name: number.value for name, number in row.printed.items()}
            model, best = self._model(row), self._optimum(row)
            try:
                theirs = model.evaluate(*self.policy(printed))
            except ValueError:
                theirs = model.evaluate(*self.policy(self.stated(row)))
            records[row.source, row.label] = {
                "paper's cycle": theirs.cycle_length,
                "best cycle": best.cycle_length,
                "its true cost": theirs.cost_rate,
                "best cost": best.cost_rate,
                "regret": max(theirs.cost_rate - best.cost_rate, 0) / abs(best.cost_rate),
            }
        return pd.DataFrame.from_dict(records, orient="index").rename_axis(["source", "row"])

    def corrected(self) -> pd.DataFrame:
        """Every row with its inputs, its exact results and the regret of the paper's policy."""
        records = {(r.source, r.label): r.inputs | dict(self.exact_values(r)) for r in self._rows}
        table = pd.DataFrame.from_dict(records, orient="index").rename_axis(["source", "row"])
        costs = self.consequences()
        return table.assign(cost_of_printed_policy=costs["its true cost"], regret=costs.regret)

    def evidence(self, finding: str) -> pd.DataFrame:
        """Run the evidence for the finding with this id."""
        found = {f.id: f for f in self.findings}
        if finding not in found:
            raise ValueError(f"no finding {finding!r}: there are {', '.join(found)}")
        if evidence := found[finding].evidence:
            return evidence(self)
        table = _frame([cell for cell in self._cells if cell.finding == finding])
        return table.set_index(["source", "row", "quantity"])[["printed", "recomputed"]]

    def report(self) -> Text:
        """Every finding with its evidence, gravest first."""
        return Text(
            "\n\n".join(card(f, self.evidence(f.id), self._values_of(f.id)) for f in self._ranked)
        )

    def check_claims(self) -> pd.DataFrame:
        """Each claim against the paper's own results and against the exact model."""
        records = [
            (c.place, c.statement, outcome(c.in_paper(self)), outcome(c.in_exact(self)), c.finding)
            for c in self.claims
        ]
        columns = ["place", "claim", "in the paper", "in the exact model", "finding"]
        return pd.DataFrame(records, columns=columns)

    def check_equations(self) -> Text:
        """The status of each equation, with the correct form of those that do not follow."""
        return derivation(self.derivation())

    @property
    def _ranked(self) -> list[Finding]:
        return sorted(self.findings, key=gravity)

    @cached_property
    def _rows(self) -> list[Row]:
        return load(self.printed, self.inputs, self.figures)

    @cached_property
    def _cells(self) -> list[Cell]:
        cells = grade(self._rows, self.equations)
        rank = {f.id: i for i, f in enumerate(self._ranked)}
        for cell in cells:
            cell.finding = min(cell.slips, key=lambda s: rank.get(s, len(rank)), default="")
        loose = _frame(cells).query("verdict not in @HOLDS", local_dict={"HOLDS": HOLDS})
        for finding in self.findings:
            for i in loose.query(finding.covers).index if finding.covers else ():
                cells[i].finding = cells[i].finding or finding.id
        return cells

    @cached_property
    def _by_row(self) -> dict[tuple[str, str], list[Cell]]:
        cells: dict[tuple[str, str], list[Cell]] = {(r.source, r.label): [] for r in self._rows}
        for cell in self._cells:
            cells[cell.row.source, cell.row.label].append(cell)
        return cells

    def _values_of(self, finding: str) -> int:
        return sum(finding in (cell.finding, *cell.slips) for cell in self._cells)

    def _model(self, row: Row) -> Model:
        if self.model is None:
            raise ValueError("this needs the exact reading: give the Paper a model")
        return self.model(row)

    def _optimum(self, row: Row) -> Policy:
        model = self._model(row)
        if (key := pickle.dumps(model)) not in self._optima:  # a repr would abridge arrays
            self._optima[key] = model.solve()
        return self._optima[key]


def _frame(cells: Sequence[Cell]) -> pd.DataFrame:
    records = [
        (c.row.source, c.row.label, c.quantity, c.printed.text, c.recomputed, c.verdict, c.finding)
        for c in cells
    ]
    columns = ["source", "row", "quantity", "printed", "recomputed", "verdict", "finding"]
    return pd.DataFrame(records, columns=columns)
