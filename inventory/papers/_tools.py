"""What the papers' equations share. They take floats, arrays or SymPy symbols alike."""

import sys
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np

Value: TypeAlias = Any  # a float, an array or a SymPy expression
Inputs: TypeAlias = Any  # a Row, or a namespace of SymPy symbols


def _either(name: str) -> Callable[[Value], Value]:
    return lambda x: getattr(sys.modules["sympy"] if hasattr(x, "free_symbols") else np, name)(x)


exp, sqrt = _either("exp"), _either("sqrt")


def slope(f: Callable[[Value], Value], x: float) -> float:
    """The derivative of a formula, by a complex step, which loses no digits."""
    return f(x + 1e-30j).imag * 1e30
