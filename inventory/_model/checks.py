"""Input checks, whose errors name the argument and the position in an array."""

from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Number: TypeAlias = Any  # a float, or an array of floats with one entry for each scenario


class NoOptimumError(ValueError):
    """The cost keeps falling as the cycle lengthens, so no cycle is the best."""


def require(
    ok: Number, message: str, got: Number = None, error: type[ValueError] = ValueError
) -> None:
    """Raise unless `ok` holds everywhere.

    The error also carries `failed`, a mask of every scenario at fault, and `reason`, the bare
    message, so that a caller can set those scenarios aside and solve the rest.
    """
    ok = np.asarray(ok)
    if ok.all():
        return
    first = np.unravel_index(ok.argmin(), ok.shape)
    value = "" if got is None else f", got {np.broadcast_to(got, ok.shape)[first]:g}"
    position = f" (at position {', '.join(map(str, first))})" if first else ""
    raised = error(message + value + position)
    vars(raised).update(failed=~ok, reason=message)
    raise raised


def number(
    name: str, value: object, *, above: float | None = None, least: float | None = None
) -> Number:
    """Return `value` as a finite float or a read-only copy of an array, within its bound."""
    try:
        given = np.asarray(value)
        if value is None or given.dtype.kind not in "iufO" or np.ma.is_masked(value):
            raise TypeError
        array = given.astype(float)
    except (TypeError, ValueError, OverflowError):
        raise ValueError(f"{name} must be a number or an array of numbers, got {value!r}") from None
    require(np.isfinite(array), f"{name} must be finite", array)
    if above is not None:
        require(array > above, f"{name} must be greater than {above:g}", array)
    if least is not None:
        require(array >= least, f"{name} must be at least {least:g}", array)
    array.flags.writeable = False
    return array if array.ndim else float(array)


def common_shape(values: Mapping[str, Number]) -> tuple[int, ...]:
    """The shape to which all the named values broadcast."""
    shapes = {name: value.shape for name, value in values.items() if isinstance(value, np.ndarray)}
    try:
        return np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = ", ".join(f"{name} has shape {shape}" for name, shape in shapes.items())
        raise ValueError(f"the arrays do not broadcast together: {listed}") from None
