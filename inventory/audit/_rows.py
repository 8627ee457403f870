"""Printed values, read row by row with the inputs that they belong to."""

import copy
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from numbers import Integral
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from inventory._files.numerals import decimal_mark, numeral
from inventory._files.read import Sheet, read, simple

LABELS = ("source", "row", "note", "parameter", "change")
UNREADABLE = "?"


@dataclass(frozen=True)
class Printed:
    """A number as printed, and the size of its last significant digit. NaN if unreadable."""

    text: str
    value: float = math.nan
    unit: float = math.nan


def parse(text: str, figures: int | None = None) -> Printed:
    """Zeros after the first `figures` significant figures only pad."""
    if text == UNREADABLE:
        return Printed(text)
    number = Decimal(text)
    last = int(number.as_tuple().exponent)
    if figures and number:
        last_nonzero = int(number.normalize().as_tuple().exponent)
        last = max(last, min(last_nonzero, number.adjusted() + 1 - figures))
    return Printed(text, float(number), 10.0**last)


@dataclass
class Row:
    """One row of a table, or one worked example, as a paper's equations receive it.

    Each input is an attribute, so that ``p.theta`` reads like the paper.

    Attributes
    ----------
    source, label
        Where the row stands, such as ``"Table 2"`` and ``"h=1.80"``.
    inputs
        The paper's base inputs, with this row's own in their place.
    printed
        The row's printed values by quantity, each with its ``text`` and ``value``.
    above
        The row printed above it in the same source, if any.
    """

    source: str
    label: str
    inputs: dict[str, float]
    printed: dict[str, Printed] = field(repr=False)
    parameter: str = field(default="", repr=False)
    note: str = field(default="", repr=False)
    above: "Row | None" = field(default=None, repr=False, compare=False)
    _applies: Callable[[str], bool] = field(default=lambda _: False, repr=False)
    _carried: int = field(default=0, repr=False)

    def __getattr__(self, name: str) -> Any:
        inputs = vars(self).get("inputs", {})
        if name not in inputs:
            raise AttributeError(f"no input {name!r}: the inputs are {', '.join(inputs)}")
        return inputs[name]

    def replace(self, **inputs: Any) -> "Row":
        """The same row with some inputs changed."""
        if unknown := [name for name in inputs if name not in self.inputs]:
            raise ValueError(f"no input {unknown[0]!r}: the inputs are {', '.join(self.inputs)}")
        row = copy.copy(self)
        row.inputs = self.inputs | inputs
        return row

    def slip(self, finding: str) -> bool:
        """False in the as-printed reading; True in the reconstructed one."""
        return self._applies(finding)

    def with_slips(self, *findings: str) -> "Row":
        """The same row with just these slips applied, to try a reading of your own."""
        return self._reading(findings.__contains__)

    def carry(self, value: Any, quantity: str) -> Any:
        """Declare that `value` may have been cut to the digits of `quantity` before further use.

        Returns an array of the value and its two neighbours at that precision. Go on calculating
        with it in NumPy, and the audit sees the whole interval that the result could lie in.
        """
        if quantity not in self.printed or math.isnan(unit := self.printed[quantity].unit):
            return value
        self._carried += 1  # each carry has an axis of its own, so all combinations are tried
        value = np.array(value, ndmin=self._carried - 1)
        return np.stack([value, np.floor(value / unit) * unit, np.ceil(value / unit) * unit])

    def _reading(self, applies: Callable[[str], bool]) -> "Row":
        row = copy.copy(self)
        row._applies, row._carried = applies, 0
        return row


def load(
    printed: str | Path | pd.DataFrame, inputs: Mapping[str, float], figures: int | None
) -> list[Row]:
    """The rows of a DataFrame, a file, or every CSV file in a folder."""
    if taken := [name for name in inputs if name in {*LABELS, *dir(Row), *Row.__annotations__}]:
        raise ValueError(f"an input cannot be called {taken[0]!r}")
    if isinstance(printed, pd.DataFrame):
        cells = printed.astype(object).where(printed.notna(), "")
        sheets = {"row": Sheet(cells)}
    else:
        paths = sorted(Path(printed).glob("*.csv")) if Path(printed).is_dir() else [Path(printed)]
        sheets = {f"{path.name}, line": read(path, [*LABELS, *inputs]) for path in paths}
    rows: dict[tuple[str, str], Row] = {}
    above = None
    for where, sheet in sheets.items():
        for line, row in _rows(where, sheet, inputs, figures):
            if (row.source, row.label) in rows:
                raise ValueError(
                    f"{where} {line}: {row.source} already has a row {row.label!r}; "
                    "tell them apart in a column called row"
                )
            row.above = above if above and above.source == row.source else None
            rows[row.source, row.label] = above = row
    if not any(row.printed for row in rows.values()):
        raise ValueError("there are no printed values to audit")
    return list(rows.values())


def _rows(
    where: str, sheet: Sheet, base: Mapping[str, float], figures: int | None
) -> Iterator[tuple[object, Row]]:
    names = [simple(name) if simple(name) in LABELS else str(name) for name in sheet.cells]
    if twice := [name for name in names if names.count(name) > 1]:
        raise ValueError(f"the column {twice[0]!r} stands twice among the printed values")
    table = sheet.cells.set_axis(names, axis=1)
    numbers = [name for name in names if name not in LABELS[:4]]
    mark = decimal_mark(table[numbers].to_numpy().ravel(), sheet.delimiter)
    for line, cells in zip(table.index, table.to_dict("records"), strict=True):
        if line in sheet.problems:
            raise ValueError(f"{where} {line}: {sheet.problems[line]}")
        texts = {}
        for name in numbers:
            try:
                if cells[name] != "":
                    texts[name] = _text(cells[name], mark, name in base or name == "change")
            except ValueError as error:
                raise ValueError(f"{where} {line}, column {name}: {error}") from None

        own = {name: texts.pop(name) for name in base if name in texts}
        inputs = {name: float(own.get(name, value)) for name, value in base.items()}
        label = ", ".join(f"{name}={text}" for name, text in own.items())
        parameter = str(cells.get("parameter", ""))
        if change := texts.pop("change", ""):
            if not parameter or not set(parameter.split()) <= set(base):
                raise ValueError(f"{where} {line}: parameter must be one of {', '.join(base)}")
            inputs |= {name: inputs[name] * (1 + float(change) / 100) for name in parameter.split()}
            label = f"{parameter} {float(change):+g}%"
        values = {name: parse(text, figures) for name, text in texts.items()}
        source, label = str(cells.get("source") or "Table 1"), str(cells.get("row") or label)
        parameter = parameter or " ".join(own)
        yield line, Row(source, label, inputs, values, parameter, str(cells.get("note", "")))


def _text(cell: object, mark: str | None, is_input: bool) -> str:
    if isinstance(cell, str):
        if cell.strip() == UNREADABLE and not is_input:
            return UNREADABLE
        return numeral(cell.strip().removesuffix("%"), mark)  # per cent stays per cent
    if isinstance(cell, Integral) or (is_input and isinstance(cell, float)):
        return str(cell)
    raise ValueError(
        f"{cell!r} is not text, so its printed precision is lost: "
        "read the table with dtype=str, or format the cells as text"
    )
