# ---
# jupyter:
#   jupytext:
#     formats: ipynb,py:percent
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Kumar: when a small θ is not small

# %% tags=["hide-input"]
import numpy as np
import sympy as sp

from inventory import Model, Polynomial, sensitivity
from inventory.audit import Text, listing, show
from inventory.papers.kumar import PAPER as paper
from inventory.papers.kumar.equations import bracket, eq2, eq3, eq4, eq7, eq8
from inventory.papers.kumar.readings import eq11, model
from inventory.plots import EXACT, PAPER, cycle, figure
from inventory.sliders import Scene, Sliders

p, verdicts, costs = paper.row("Example 1"), paper.counts().sum(), paper.consequences()
Text(f"""
    The paper's numbers follow from its final cost formula, Eq 7: {verdicts.match + verdicts.rounding}
    of its {verdicts.sum()} printed values agree with it to rounding. But Eq 7 is not the cost of the
    paper's model. For Example 1 it gives {p.printed["ATC"].text} where the true minimum is
    {costs["best cost"].iloc[0]:.1f}, and it reverses the effect of several parameters. Following the
    printed cycles of the three examples costs **{costs.regret.iloc[0]:.0%}, {costs.regret.iloc[1]:.0%}
    and {costs.regret.iloc[2]:.0%}** more than the optimum.
""")

# %% tags=["hide-input"]
T = np.linspace(0.4, 6, 200)
fig, ax = figure(
    "Eq 7 lies about a hundred times above the true cost, and its minimum is at twice the best cycle.",
    "cycle length T (periods)",
    "cost per period",
)
ax.semilogy(T, eq7(T, p), label="the paper's Eq 7", **PAPER)
ax.semilogy(T, model(p).evaluate(T).cost_rate, label="the paper's model, exactly", **EXACT)
ax.plot(eq11(p), eq7(eq11(p), p), "D", color=PAPER["color"])
ax.plot(costs["best cycle"].iloc[0], costs["best cost"].iloc[0], "o", color=EXACT["color"])
fig

# %% [markdown]
# After this chapter you will be able to
#
# - integrate a time-varying holding cost against a decaying stock;
# - tell how many terms of a series a formula needs;
# - test a published cost with a bound and a limit, before any algebra.
#
# We worked from text extracted from the paper, and its values are model-transcribed. The author has not been contacted. The [method page](method.md) defines the verdicts.

# %% [markdown]
# ## The problem
#
# A shop's demand grows steadily through each cycle. Its stock spoils at a constant rate, and each spoiled unit is sold off for a fraction of its cost. The longer the stock has been held, the dearer it is to keep. Shortages are not allowed. The paper names no unit of time, so we call it a period.
#
# | paper | meaning | library |
# |---|---|---|
# | $a + bt$ | demand rate | `demand=Polynomial(a, b)` |
# | $h + gt^2$ | holding cost | `holding_cost=Polynomial(h, 0, g)` |
# | $\theta$ | deterioration rate | `deterioration` |
# | $C_2$ | cost of a unit | `unit_cost` |
# | $\eta C_2$ | salvage per unit | `salvage_value` |
# | $C_3$ | cost of an order | `order_cost` |
# | $ATC$ | cost per period | `cost_rate` |
#
# Here is Example 1, and one cycle of it at the printed $T$.

# %%
shop = Model(
    demand=Polynomial(20, 0.5),
    holding_cost=Polynomial(3, 0, 0.6),
    order_cost=120,
    deterioration=0.06,
    unit_cost=12,
    salvage_value=0.05 * 12,
)

# %%
fig, ax = figure(
    "The stock falls almost in a straight line to zero at the end of the cycle.",
    "time (periods)",
    "stock (units)",
)
cycle(ax, shop, shop.evaluate(2.9955), **EXACT)
fig

# %% [markdown]
# ## The derivation
#
# In the code, `p` holds the inputs of Example 1 under the paper's symbols.
#
# The stock obeys $I' + \theta I = -(a + bt)$ with $I(T) = 0$. The paper's solution is right:
#
# $$
# I(t) = \left(a - \frac{b}{\theta}\right)\frac{e^{\theta(T-t)} - 1}{\theta} + \frac{bT}{\theta}e^{\theta(T-t)} - \frac{bt}{\theta}. \qquad (2)
# $$

# %%
listing(eq2)

# %% [markdown]
# The holding cost of a cycle is $\int_0^T (h + gt^2)\,I(t)\,dt$. With $B = (a\theta - b)/\theta^2 + bT/\theta$, the paper gives it as
#
# $$
# B\left\{\frac{h + gT^2}{\theta} - \frac{2gT}{\theta^2} - \frac{2g}{\theta^3} + \left(\frac{h}{\theta} + \frac{2g}{\theta^3}\right)e^{\theta T}\right\} - B\left(hT + \frac{gT^3}{3}\right). \qquad (4)
# $$

# %%
listing(bracket, eq4)

# %% [markdown]
# This is the first step that goes wrong, and a limit shows it at once. A cycle of no length holds no stock, so it should cost nothing.

# %%
from scipy.integrate import quad

for T in 0, 1, 3:
    integral = quad(lambda t, T: (p.h + p.g * t**2) * eq2(t, T, p), 0, T, args=T)[0]
    print(f"T = {T}: the integral is {integral:6.1f}, Eq 4 gives {eq4(T, p):8.1f}")

# %% [markdown]
# The paper then adds the cost of orders and of spoilage, replaces $e^{\theta T}$ by $1 + \theta T$, and reaches
#
# $$
# ATC = \frac{1}{T}\left[C_3 + B\left(\frac{2h}{\theta} + \frac{gT^2}{\theta} - \frac{gT^3}{3}\right) + C_2(1 - \eta)\frac{3bT^2}{2}\right], \qquad (7)
# $$
#
# with the order quantity $Q = aT + bT^2$ (Eq 8). The best cycle is where the slope of Eq 7 is zero (Eq 11).

# %%
listing(eq7, eq8, eq11)

# %% [markdown]
# SymPy checks each equation against the step before it.

# %%
paper.check_equations()

# %% [markdown]
# ## The paper's results

# %% [markdown]
# ### Examples 1 to 3

# %%
paper.table("Example 1", "Example 2", "Example 3")

# %% [markdown]
# ### The three special cases
#
# Section 6 of the paper states Eq 7 for constant demand, for a constant holding cost and for no salvage, without numbers. Here is each on Example 1's inputs, at the printed cycle. All three inherit the error of Eq 7.

# %%
for name, change in {"1: b = 0": {"b": 0}, "2: g = 0": {"g": 0}, "3: η = 0": {"eta": 0}}.items():
    case = p.replace(**change)
    print(
        f"Case {name}: Eq 7 gives {eq7(2.9955, case):7.1f}, the true cost is {model(case).evaluate(2.9955).cost_rate:.1f}"
    )

# %% [markdown]
# ### Table 2
#
# Each row changes one input of Example 1. (The paper's Table 1 is its list of symbols.)

# %%
paper.table("Table 2")

# %% [markdown]
# ### Figures 1 to 4
#
# Our copy has no figures, so these are redrawn from their captions and the text. Figures 1 to 3 show the cost of each example against the cycle; we put them on one pair of axes.

# %%
T = np.linspace(1, 8, 100)
fig, ax = figure(
    "Eq 7 for the three examples: each is U-shaped, with its minimum near T = 3.",
    "cycle length T (periods)",
    "ATC from Eq 7",
)
for n in 1, 2, 3:
    ax.plot(T, eq7(T, paper.row(f"Example {n}")), label=f"Figure {n}: Example {n}")
fig

# %% [markdown]
# Figure 4 shows the effect of $h$. We add the exact model, in which dearer storage means shorter cycles and smaller orders.

# %% tags=["hide-input"]
h = np.linspace(1.8, 4.2, 9)
T = np.array([eq11(p.replace(h=value)) for value in h])
best = model(p.replace(h=h)).solve()
pairs = (
    (T, best.cycle_length),
    (eq8(T, p), best.order_quantity),
    (eq7(T, p.replace(h=h)), best.cost_rate),
)

fig, axes = figure(
    "As h rises, the paper's T and Q rise while the exact ones fall. Both costs rise.",
    "holding cost h",
    "T (periods)",
    "Q (units)",
    "ATC per period",
    height=3,
)
for ax, (theirs, ours) in zip(axes, pairs, strict=True):
    ax.plot(h, theirs, **PAPER)
    ax.plot(h, ours, **EXACT)
axes[2].set_yscale("log")
axes[2].legend(["paper", "exact"])
fig

# %% [markdown]
# ### The paper's claims
#
# The remarks in Section 8 describe Table 2 faithfully. Several of them do not survive in the exact model. Where a parameter is called the most or least sensitive, we read that as its effect on the cost.

# %%
show(paper.check_claims())

# %% [markdown]
# ## The discrepancies

# %%
paper.report()

# %% [markdown]
# Two of these regenerate printed values:

# %%
show(paper.slips())

# %% [markdown]
# ## The exact model
#
# Nothing is wrong with the paper's assumptions. Solved without cutting the series, Example 1 has this optimum:

# %%
shop.solve()

# %% [markdown]
# And this is what each printed cycle really costs, if enough is ordered to last it:

# %%
show(paper.consequences())

# %% [markdown]
# The <a href="../_static/corrected/kumar.csv" download>corrected tables</a> are a CSV file in the built book, and `paper.corrected()` in a notebook.
#
# A good approximation for small $\theta$ should improve as $\theta$ shrinks. Slide $\theta$ down and watch Eq 7 move *away* from the truth. Slide $h$ up and watch the two optima part.


# %%
def scene(theta, h):
    row = p.replace(theta=theta, h=h)
    return Scene(model(row), lambda T: eq7(T, row), eq11(row))


settings = {
    "deterioration θ": [0.036, 0.048, 0.06, 0.072, 0.084, 0.1],
    "holding cost h": [1.8, 2.4, 3, 3.6, 4.2],
}
Sliders(scene, settings, start=(0.06, 3), cycles=(0.5, 5), unit="periods", log=True)

# %% [markdown]
# One caution applies to all five papers: demand starts again from $a$ at every delivery. The [closing chapter](closing.ipynb) says what that assumes.

# %% [markdown]
# ## Exercises

# %% [markdown]
# ### Exercise 1: the limit of the order quantity
#
# Expand Eq 3, $Q = I(0)$, in powers of $\theta$. Which term of the exponential's series does Eq 8 lack?

# %% [markdown]
# **Solution.** The factor $-b/\theta^2$ turns the exponential's term $\theta^2T^2/2$ into $-bT^2/2$, which does not vanish with $\theta$. What is left at $\theta = 0$ is just the demand in the cycle, as it must be.

# %%
a, b, theta, length = sp.symbols("a b theta T", positive=True)
Q = eq3(length, p.replace(a=a, b=b, theta=theta))
sp.series(Q, theta, 0, 2).removeO().expand()

# %% [markdown]
# ### Exercise 2: a bound on an envelope
#
# Without solving anything, show that the best cost of Example 1 is below 300. (Hint: try $T = 1$ and overstate everything.)

# %% [markdown]
# **Solution.** In one period demand is under 21 units, and spoilage adds less than two more. Charge the highest holding cost, 3.6, on all 23 for the whole period, and write off two at full price. Any policy is an upper bound on the best one, so a printed optimum above it cannot be right.

# %%
bound = 120 + 3.6 * 23 + 12 * 2
print(
    f"bound {bound:.1f}; true cost of T = 1: {shop.evaluate(1).cost_rate:.1f}; printed optimum {p.printed['ATC'].text}"
)

# %% [markdown]
# ### Exercise 3: when does the stock run out?
#
# A shop orders the printed $Q = 64.3965$ of Example 1. How long does that last?

# %% [markdown]
# **Solution.** Solve $I(0) = Q$ for the cycle, with the exact Eq 3. The shelves are empty before the printed cycle ends.

# %%
from scipy.optimize import brentq

print(f"{brentq(lambda T: eq3(T, p) - 64.3965, 1, 5):.3f} periods")

# %% [markdown]
# ### Exercise 4: find the slip
#
# A student builds Example 1 as below and gets the wrong optimum. Find two mistakes.
#
# ```python
# Model(demand=Polynomial(20, 0.5), holding_cost=Polynomial(3, 0.6), order_cost=120,
#       deterioration=0.06, unit_cost=12, salvage_value=0.05)
# ```

# %% [markdown]
# **Solution.** `Polynomial(3, 0.6)` is $3 + 0.6t$: the coefficient of $t^2$ comes third. And `salvage_value` is money per unit, $\eta C_2$, not the fraction $\eta$. Together the slips move the optimum very little, so a close result proves little.

# %%
slipped = shop.replace(holding_cost=Polynomial(3, 0.6), salvage_value=0.05)
print(slipped.solve(), shop.solve(), sep="\n")

# %% [markdown]
# ### Exercise 5: an open question
#
# The paper suggests allowing shortages as future work. How much would they save in Example 1, and would the same parameters still matter most?

# %% [markdown]
# **Solution.** One start is to try a few backorder costs. The cheaper it is to wait, the less stock is held, and the less the holding cost matters. Carry on with $\theta$ and $g$.

# %%
for waiting in None, 20, 5:
    variant = shop.replace(backorder_cost=waiting)
    effect = sensitivity(variant, "holding_cost.c0", changes=[0.4]).cost_change.item()
    print(
        f"backorder cost {waiting}: best cost {variant.solve().cost_rate:.1f}, h up by 40% adds {effect:.1%}"
    )

# %% [markdown]
# ## References

# %% tags=["hide-input"]
Text(paper.citation)
