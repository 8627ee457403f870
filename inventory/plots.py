"""The book's figures: one style, alt text, and a digest of the data for nbval to compare."""

import base64
import io
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.rcsetup import cycler
from PIL import Image

from inventory import Model, Policy

__all__ = ["EXACT", "PAPER", "cycle", "figure"]

EXACT: dict[str, Any] = {"color": "#0072b2", "linestyle": "-"}
PAPER: dict[str, Any] = {"color": "#d55e00", "linestyle": "--"}
_STYLE: Any = {
    "axes.prop_cycle": cycler(
        color=["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#555555"],
        linestyle=["-", "--", "-.", ":", (0, (6, 2))],
    ),
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.titlesize": 11,
    "grid.color": "#e8e8e8",
    "font.size": 11,
    "legend.fontsize": 10,
    "legend.framealpha": 0.9,
    "legend.edgecolor": "none",
}


class _Figure(Figure):
    alt = ""

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, str], dict[str, Any]]:
        full, image = io.BytesIO(), io.BytesIO()
        with mpl.rc_context(_STYLE):
            for ax in self.axes:
                if ax.get_legend_handles_labels()[1] and not (ax.get_legend() or self.legends):
                    ax.legend()
            self.savefig(full, format="png", dpi=150)
        # A palette cuts the size of a committed notebook to a third.
        Image.open(full).convert("RGB").quantize(128, Image.Quantize.MAXCOVERAGE).save(image, "png")
        data = {"image/png": base64.b64encode(image.getvalue()).decode(), "text/plain": repr(self)}
        return data, {"image/png": {"alt": self.alt, "width": round(100 * self.get_figwidth())}}

    def __repr__(self) -> str:
        """nbval ignores images but compares this, so a change in what is plotted fails a test."""
        lines = [self.alt]
        for ax in self.axes:
            lines.append(f"{ax.get_ylabel()} against {ax.get_xlabel()}")
            series = [line.get_xydata() for line in ax.lines]
            series += [
                bar.get_bbox().get_points() for bar in ax.patches if hasattr(bar, "get_bbox")
            ]
            series += [path.vertices for shape in ax.collections for path in shape.get_paths()]
            for points in (np.asarray(points, float) for points in series if np.size(points)):
                ramp = np.linspace(1, 2, len(points))  # so that order matters too
                x, y = (
                    f"{low:.5g}..{high:.5g} ~{mean:.5g}"
                    for low, high, mean in zip(
                        points.min(0), points.max(0), np.average(points, 0, ramp), strict=True
                    )
                )
                lines.append(f"  {len(points)} points, x {x}, y {y}")
        return "\n".join(lines)


def figure(alt: str, xlabel: str, *ylabels: str, height: float = 3.4) -> tuple[Figure, Any]:
    """A figure with a panel for each y label, side by side. `alt` says what it shows, in words."""
    with mpl.rc_context(_STYLE):
        fig = _Figure(figsize=(7 if len(ylabels) > 1 else 6.2, height), layout="constrained")
        fig.alt = alt
        for i, ylabel in enumerate(ylabels, 1):
            fig.add_subplot(1, len(ylabels), i, xlabel=xlabel, ylabel=ylabel)
    return fig, fig.axes if len(ylabels) > 1 else fig.axes[0]


def cycle(ax: Axes, model: Model, policy: Policy, repeats: int = 1, **style: Any) -> None:
    """Draw the stock under a policy, through one cycle or several."""
    T = policy.cycle_length
    times = np.linspace(0, T, 101)
    level = model.stock_level(times, T, policy.stockout_time)
    ax.axhline(0, color="#555555", linewidth=0.8, linestyle="-")
    ax.plot(np.add.outer(T * np.arange(repeats), times).ravel(), np.tile(level, repeats), **style)
