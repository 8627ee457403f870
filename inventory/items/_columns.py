"""Which column of an item table is which parameter."""

import difflib
import re
import warnings
from collections.abc import Collection, Iterable

from inventory._files.read import simple

REQUIRED = ("demand", "holding_cost", "order_cost")
POWERS = range(1, 10)
COLUMNS = (
    *REQUIRED,
    "deterioration",
    "deterioration_shape",
    "unit_cost",
    "salvage_value",
    "backorder_cost",
    "max_cycle",
    "credit_period",
    "interest_charged",
    "interest_earned",
    "credit_convention",
    *(f"{rate}_exponent" for rate in REQUIRED[:2]),
    *(f"{rate}_c{power}" for rate in REQUIRED[:2] for power in POWERS),
)
# Words that suggest a parameter under another name.
HINTS = {
    "deterior|decay|spoil": "deterioration",
    "weibull|shape$": "deterioration_shape",
    "unitcost": "unit_cost",
    "salvage": "salvage_value",
    "backorder|shortage|backlog": "backorder_cost",
    "maxcycle|shelflife": "max_cycle",
    "credit": "credit_period",
    "interest": "interest_charged",
    "convention": "credit_convention",
    "demand(trend|slope|growth)": "demand_c1",
    "holding.*(trend|slope|growth)": "holding_cost_c1",
}


def recognise(header: Iterable[object], keep: Collection[str]) -> list[object]:
    """The header with each parameter under its own name. Near misses are refused."""
    known, kept = {simple(name): name for name in ("item", *COLUMNS)}, {simple(k) for k in keep}
    names = [known.get(simple(name), name) for name in header]
    if twice := [name for name in names if name in known.values() and names.count(name) > 1]:
        raise ValueError(f"the column {twice[0]} stands twice")
    others = [name for name in names if name not in known.values() and simple(name) not in kept]
    for name in others:
        bare = simple(re.sub(r"\(.*\)|\[.*\]", "", str(name)))  # without a unit in brackets
        near = [known[key] for key in difflib.get_close_matches(bare, list(known)[1:], cutoff=0.8)]
        near += [c for hint, c in HINTS.items() if re.search(hint, bare) and c not in names]
        if near:
            raise ValueError(
                f"the column {name!r} is no parameter, but looks like {near[0]}: "
                f"rename it, or pass it through with --keep {str(name)!r}"
            )
    if missing := [name for name in REQUIRED if name not in names]:
        raise ValueError(f"no column {', '.join(missing)} among {', '.join(map(str, names))}")
    if others:
        warnings.warn(f"passed through, not used: {', '.join(map(str, others))}", stacklevel=2)
    return names
