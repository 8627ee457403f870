"""Kumar's equations, under the paper's numbers. `p` holds a, b, h, g, theta, eta, C2 and C3."""

from inventory.papers._tools import Inputs, Value, exp


def eq2(t: Value, T: Value, p: Inputs) -> Value:
    """Stock at time t."""
    growth = exp(p.theta * (T - t))
    return ((p.a - p.b / p.theta) * (growth - 1) + p.b * T * growth - p.b * t) / p.theta


def eq3(T: Value, p: Inputs) -> Value:
    """Order quantity."""
    growth = exp(p.theta * T)
    return ((p.a - p.b / p.theta) * (growth - 1) + p.b * T * growth) / p.theta


def bracket(T: Value, p: Inputs) -> Value:
    """The factor that recurs in Eqs 4 to 10."""
    return (p.a * p.theta - p.b) / p.theta**2 + p.b * T / p.theta


def eq4(T: Value, p: Inputs) -> Value:
    """Holding cost of a cycle."""
    h, g, theta = p.h, p.g, p.theta
    braces = (h + g * T**2) / theta - 2 * g * T / theta**2 - 2 * g / theta**3
    braces += (h / theta + 2 * g / theta**3) * exp(theta * T)
    return bracket(T, p) * braces - bracket(T, p) * (h * T + g * T**3 / 3)


def eq5(T: Value, p: Inputs) -> Value:
    """Deterioration cost of a cycle."""
    return p.C2 * (eq3(T, p) - (p.a * T - p.b * T**2 / 2))


def eq7(T: Value, p: Inputs) -> Value:
    """Average total cost. Our copy has q - eta for 1 - eta here; the examples have 1 - eta."""
    holding = bracket(T, p) * (2 * p.h / p.theta + p.g * T**2 / p.theta - p.g * T**3 / 3)
    return (p.C3 + holding + p.C2 * (1 - p.eta) * 3 * p.b * T**2 / 2) / T


def eq8(T: Value, p: Inputs) -> Value:
    """Order quantity, with the exponential cut short."""
    return p.a * T + p.b * T**2
