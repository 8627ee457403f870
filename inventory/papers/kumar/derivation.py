"""Each equation against the step before it. Eqs 1, 11 and 12 are definitions."""

import sympy as sp

from inventory.audit import Equation
from inventory.papers._symbolic import T, inputs, integral, stock, t
from inventory.papers.kumar.equations import bracket, eq2, eq3, eq4, eq5, eq7, eq8

p = inputs("a b h g theta eta", C2="C_2", C3="C_3")
a, b, h, g, theta, eta, C2, C3 = vars(p).values()
B = bracket(T, p)

holding = sp.collect(
    sp.expand(integral((h + g * t**2) * eq2(t, T, p), t, 0, T)), sp.exp(theta * T), sp.factor
)
lost = eq3(T, p) - integral(a + b * t, t, 0, T)
uncut = (C3 + eq4(T, p) + (1 - eta) * eq5(T, p)) / T
cut = uncut.subs(sp.exp(theta * T), 1 + theta * T)


def limit(f: sp.Expr) -> sp.Expr:
    """The value as theta goes to 0. No denominator here holds more than theta**5."""
    series = sum((theta * T) ** n / sp.factorial(n) for n in range(7))
    return sp.expand(f.subs(sp.exp(theta * T), series)).subs(theta, 0)


held, change = 2 * h / theta + g * T**2 / theta - g * T**3 / 3, 2 * g * T / theta - g * T**2
cycle = C3 + B * held + C2 * (1 - eta) * 3 * b * T**2 / 2
first = B * change + b / theta * held + C2 * (1 - eta) * 3 * b * T
second = B * (2 * g / theta - 2 * g * T) + 2 * b / theta * change + 3 * b * C2 * (1 - eta)
case_2 = (C3 + B * (2 * h / theta - g * T**3 / 3) + C2 * (1 - eta) * 3 * b * T**2 / 2) / T
case_3 = (C3 + B * held + C2 * 3 * b * T**2 / 2) / T

EQUATIONS = [
    Equation("2", "stock", eq2(t, T, p), stock(a + b * t, theta, T)),
    Equation("3", "order quantity", eq3(T, p), eq2(0, T, p)),
    Equation("4", "holding cost", eq4(T, p), holding, finding="kumar-holding-cost"),
    Equation("5", "deterioration cost", eq5(T, p), C2 * lost, finding="kumar-demand-sign"),
    Equation("6", "salvage", eta * eq5(T, p), eta * C2 * lost, finding="kumar-demand-sign"),
    Equation("7", "the algebra after the series is cut", eq7(T, p), cut),
    Equation("8", "order quantity for small θ", eq8(T, p), limit(eq3(T, p)), theta, "kumar-series"),
    Equation("9", "slope of Eq 7", first / T - cycle / T**2, eq7(T, p).diff(T)),
    Equation(
        "10",
        "curvature of Eq 7",
        second / T - 2 * first / T**2 + 2 * cycle / T**3,
        eq7(T, p).diff(T, 2),
    ),
    Equation("Case 1", "constant demand", finding="kumar-typesetting"),
    Equation("Case 2", "constant holding cost, g = 0", case_2.subs(g, 0), eq7(T, p).subs(g, 0)),
    Equation("Case 3", "no salvage", case_3, eq7(T, p).subs(eta, 0)),
]
