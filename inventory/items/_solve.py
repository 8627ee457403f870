"""From cells to numbers, from numbers to batches of models, and from those to results."""

import math
import re
from collections.abc import Collection
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd
from tqdm import tqdm

from inventory import Model, Polynomial, Power, TradeCredit, Weibull, eoq
from inventory._files.numerals import decimal_mark, numeral
from inventory._files.read import Sheet, simple
from inventory._model.checks import Array, number, require
from inventory.items._columns import COLUMNS, POWERS, REQUIRED, recognise

STEP = 8192  # rows between updates of the progress bar
NUMERIC = [name for name in COLUMNS if name != "credit_convention"]
CONVENTIONS = {"": 0.0, "accrued": 0.0, "timeweighted": 1.0}
# An empty cell in one of these changes the form of the model, so rows are grouped by them.
FORMS = ["demand_exponent", "holding_cost_exponent", "backorder_cost", "max_cycle", "credit_period"]


def solve_sheet(sheet: Sheet, unit: str, mark: str | None, keep: Collection[str]) -> pd.DataFrame:
    """`unit` is what an error calls a row."""
    table = sheet.cells.set_axis(recognise(sheet.cells.columns, keep), axis=1)
    if table.empty:
        raise ValueError("there are no items under the header")
    lines, table = table.index, table.reset_index(drop=True)
    errors = {lines.get_loc(line): f": {cause}" for line, cause in sheet.problems.items()}
    if any(simple(cell) in ("total", "totals", "grandtotal") for cell in table.iloc[-1, :2]):
        errors[len(table) - 1] = ": this looks like a row of totals, not an item"
    texts = table[[name for name in NUMERIC if name in table]].select_dtypes(exclude="number")
    mark = mark or decimal_mark(texts.to_numpy().ravel(), sheet.delimiter)
    values = {name: _numbers(table, name, mark, errors) for name in COLUMNS if name in table}

    blank = np.full(len(table), np.nan)
    form = sum(2**i * np.isnan(values.get(name, blank)) for i, name in enumerate(FORMS))
    form = np.where(values.get("credit_convention", blank) == 1, ~form, form)
    good = np.setdiff1d(np.arange(len(table)), list(errors))
    solved = [eoq(demand=[], order_cost=1, holding_cost=1).to_frame()]  # sets the columns
    with tqdm(desc="solving", total=len(good), unit=" items", delay=2, leave=False) as progress:
        for group in (good[form[good] == kind] for kind in np.unique(form[good])):
            for rows in np.split(group, range(STEP, len(group), STEP)):
                solved += _solve(values, rows, errors)
                progress.update(len(rows))

    results = pd.concat(solved).reindex(table.index).astype({"at_limit": "boolean"})
    results["error"] = [
        f"{unit} {line}{errors[i]}" if i in errors else "" for i, line in enumerate(lines)
    ]
    for name in values.keys() & set(NUMERIC):  # what could not be read stays as it was typed
        unread = np.isnan(values[name]) & table[name].notna() & (table[name] != "")
        parsed = pd.Series(values[name])
        table[name] = parsed.astype(object).mask(unread, table[name]) if unread.any() else parsed
    for name in results.columns.intersection(table.columns):
        free = f"{name}_input"
        while free in table:
            free += "_"
        table = table.rename(columns={name: free})
    return pd.concat([table, results], axis=1).set_axis(lines)


def _numbers(table: pd.DataFrame, name: str, mark: str | None, errors: dict[int, str]) -> Array:
    """A column as floats, NaN where it is empty or bad."""
    values, seen = np.full(len(table), np.nan), dict[str, float]()
    for row, cell in enumerate(table[name].to_numpy(object, na_value="")):
        try:
            if not isinstance(cell, str):
                values[row] = _number(cell, name, mark)
            else:
                if cell not in seen:
                    seen[cell] = _number(cell.strip(), name, mark)
                values[row] = seen[cell]
        except ValueError as error:
            errors.setdefault(row, f", column {name}: {error}")
    return values


def _number(cell: object, name: str, mark: str | None) -> float:
    if name == "credit_convention":
        if simple(cell) not in CONVENTIONS:
            raise ValueError(f"{cell!r} is neither accrued nor time_weighted")
        return CONVENTIONS[simple(cell)]
    if isinstance(cell, str):
        if not cell and name in REQUIRED:
            raise ValueError("the cell is empty")
        return float(numeral(cell, mark)) if cell else math.nan
    if isinstance(cell, bool) or not isinstance(cell, Real | Decimal):
        raise ValueError(f"{cell} is not a number")
    return float(cell)


def _solve(values: dict[str, Array], rows: Array, errors: dict[int, str]) -> list[pd.DataFrame]:
    """Solve rows of one form together, setting aside those that the model refuses."""
    while rows.size:
        try:
            model = _model({name: column[rows] for name, column in values.items()})
            return [model.solve().to_frame().set_axis(rows)]
        except ValueError as error:
            failed = np.broadcast_to(getattr(error, "failed", True), rows.shape)
            reason = getattr(error, "reason", str(error))
            named = [word for word in re.findall(r"\w+", reason) if word in COLUMNS]
            where = f", column {named[0]}" if named else ""
            errors.update(dict.fromkeys(rows[failed].tolist(), f"{where}: {reason}"))
            rows = rows[~failed]
    return []


def _model(columns: dict[str, Array]) -> Model:
    given = {name: column for name, column in columns.items() if not np.isnan(column).all()}

    def get(name: str, default: Any = 0.0, **bound: float) -> Any:
        if name not in given:
            return default
        return number(name, np.where(np.isnan(given[name]), default or 0, given[name]), **bound)

    def rate(name: str) -> Polynomial | Power:
        trend = [get(f"{name}_c{power}") for power in POWERS]
        while trend and not np.any(trend[-1]):
            trend.pop()
        if f"{name}_exponent" not in given:
            return Polynomial(get(name), *trend)
        for power, coefficient in enumerate(trend, 1):
            require(coefficient == 0, f"{name}_c{power} cannot be combined with {name}_exponent")
        return Power(get(name), get(f"{name}_exponent", above=-1))

    credit = None
    rates = {name: get(name, least=0) for name in ("interest_charged", "interest_earned")}
    if "credit_period" in given:
        convention: Any = "time_weighted" if np.any(get("credit_convention")) else "accrued"
        credit = TradeCredit(get("credit_period", least=0), **rates, convention=convention)
    else:
        for name, value in rates.items():
            require(value == 0, f"{name} needs a credit_period: 0 means payment on delivery")
    return Model(
        demand=rate("demand"),
        holding_cost=rate("holding_cost"),
        order_cost=get("order_cost"),
        deterioration=Weibull(
            get("deterioration", least=0), get("deterioration_shape", 1, above=0)
        ),
        unit_cost=get("unit_cost"),
        salvage_value=get("salvage_value"),
        backorder_cost=get("backorder_cost", None),
        credit=credit,
        max_cycle=get("max_cycle", None),
    )
