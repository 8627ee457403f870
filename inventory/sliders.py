"""Sliders for the built book. Every frame is computed here; the browser only draws them."""

import itertools
import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any, NamedTuple

import numpy as np

from inventory import Model, plots

__all__ = ["Scene", "Sliders"]
_TITLES = ("cycle length T", "cost rate"), ("time t", "stock")


class Scene(NamedTuple):
    """An exact model, a rival formula for its cost as a function of T, and the rival's policy."""

    model: Model
    cost: Callable[[Any], Any]
    cycle_length: float
    stockout_time: float | None = None


@dataclass
class Sliders:
    """Cost and stock curves that move with one or two parameters.

    `scene` takes one value of each of `sliders` and returns a :class:`Scene`. In a notebook and in
    print this shows the scene at `start`, as a static figure.
    """

    scene: Callable[..., Scene]
    sliders: dict[str, Sequence[float]]
    start: Sequence[float]
    cycles: tuple[float, float]  # the range of T to draw
    unit: str = "years"
    rival: str = "paper"
    log: bool = False

    def _frame(self, values: Sequence[float]) -> dict[str, Any]:
        model, cost, *times = self.scene(*values)
        best, theirs = model.solve(), model.evaluate(*times)
        T = np.linspace(*self.cycles, 36)
        shares = np.linspace(0, 1, 101) if model.backorder_cost else np.ones(1)
        exact = model.evaluate(T[:, None], np.outer(T, shares)).cost_rate.min(axis=1)
        frame = {}
        for name, policy, curve, lowest in (
            ("exact", best, exact, best.cost_rate),
            (self.rival, theirs, cost(T), cost(theirs.cycle_length)),
        ):
            length = policy.cycle_length
            stock = model.stock_level(np.linspace(0, length, 17), length, policy.stockout_time)
            frame[name] = {
                "cost": _short(curve),
                "stock": _short(stock.round(6)),
                "best": _short([length, lowest]),
            }
        caption = (
            f"Exact optimum: T = {best.cycle_length:.4g}, cost {best.cost_rate:,.1f}. "
            f"The {self.rival}: T = {theirs.cycle_length:.4g}, true cost {theirs.cost_rate:,.1f}, "
            f"{abs(theirs.cost_rate / best.cost_rate - 1):.2%} more."
        )
        return {"curves": frame, "caption": caption}

    def _ipython_display_(self) -> None:
        from IPython.display import display

        titles = [(f"{x} ({self.unit})", y) for x, y in _TITLES]
        frame = self._frame(self.start)
        alt = f"Cost against cycle length, and stock through one cycle. {frame['caption']}"
        fig, (cost, stock) = plots.figure(alt, "", *(y for _, y in titles))
        for (name, curve), style in zip(
            frame["curves"].items(), (plots.EXACT, plots.PAPER), strict=True
        ):
            cost.plot(
                np.linspace(*self.cycles, len(curve["cost"])), curve["cost"], label=name, **style
            )
            cost.plot(*curve["best"], "o", color=style["color"])
            stock.plot(
                np.linspace(0, curve["best"][0], len(curve["stock"])), curve["stock"], **style
            )
        cost.set(xlabel=titles[0][0], yscale="log" if self.log else "linear")
        stock.set(xlabel=titles[1][0])

        sliders = [
            {"label": label, "values": list(values), "start": list(values).index(start)}
            for (label, values), start in zip(self.sliders.items(), self.start, strict=True)
        ]
        spec = {"sliders": sliders, "cycles": self.cycles, "titles": titles, "log": self.log}
        spec["frames"] = [self._frame(v) for v in itertools.product(*self.sliders.values())]
        spec["colors"] = [plots.EXACT["color"], plots.PAPER["color"]]
        data = escape(json.dumps(spec, separators=(",", ":")), quote=False).replace("'", "&#39;")
        display(fig)
        display({"text/html": f"<div class=sliders data-spec='{data}'></div>"}, raw=True)


def _short(values: Any) -> list[float]:
    rounded = (float(f"{value:.5g}") for value in values)
    return [int(value) if value.is_integer() else value for value in rounded]
