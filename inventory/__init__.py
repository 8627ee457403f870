"""Exact order sizing for stock that deteriorates."""

from inventory._model.checks import NoOptimumError
from inventory._model.eoq import eoq
from inventory._model.model import Model
from inventory._model.parts import Polynomial, Power, TradeCredit, Weibull
from inventory._model.policy import Policy
from inventory._model.sensitivity import sensitivity

__all__ = [
    "Model",
    "NoOptimumError",
    "Policy",
    "Polynomial",
    "Power",
    "TradeCredit",
    "Weibull",
    "eoq",
    "sensitivity",
]
