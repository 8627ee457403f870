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
# # Five papers, one model
#
# The five papers share one model and one condition for the optimum. Seen that way, their troubles have simple causes. Cutting a series is safe when little spoils in a cycle, provided that the *cost* is expanded and not an exponential inside it. A closed form that divides by the rate of deterioration fails on a computer just where deterioration is slight. And all five assume something about demand that a user should check first.

# %%
import numpy as np
import pandas as pd
import sympy as sp
from scipy.optimize import newton

from inventory import Model, Polynomial, TradeCredit, Weibull
from inventory.audit import show
from inventory.papers import all_papers
from inventory.papers.singh.equations import eq13
from inventory.plots import EXACT, PAPER, cycle, figure

papers = all_papers()

# %% [markdown]
# ## One condition
#
# | paper | demand | holding cost | decay | backorders | credit |
# |---|---|---|---|---|---|
# | Tripathi | power | grows as $t$ | none | no | no |
# | Krishnamoorthi and Sivashankari | linear | constant | constant | in model 2 | no |
# | Kumar | linear | quadratic | constant | no | no |
# | Mohan and Venkateswarlu | quadratic | linear | Weibull | yes | no |
# | Singh et al. | quadratic | constant | constant | no | yes |
#
# Each row is [the library's model](model.md) with some parts switched off. Let $C(T)$ be the cost of one cycle. The cost rate $C/T$ has zero slope where
#
# $$
# C'(T) = \frac{C(T)}{T}.
# $$
#
# In words: **lengthen the cycle until its last day costs as much as its average day.** Without backorders, the last day costs $R(T)\,g(T)$, where $R$ is the demand rate and $g(u)$ is what it costs to serve one unit at time $u$ from stock. With backorders, it costs one more day's wait for everyone in the queue. Tripathi's Eq 11, Krishnamoorthi and Sivashankari's cubics and Singh et al.'s Eq 15 are all this one condition.

# %%
rows = {
    "tripathi": "Table 1",
    "krishnamoorthi": "Example 2",
    "kumar": "Example 1",
    "mohan": "Example 1",
    "singh": "Example 1",
}
models = {key: papers[key].model(papers[key].row(source)) for key, source in rows.items()}


def last_and_average(model):
    best = model.solve()
    T = best.cycle_length * np.array([1 - 1e-5, 1 + 1e-5])
    cycle_cost = (
        T * model.evaluate(T, best.stockout_time if model.backorder_cost else None).cost_rate
    )
    return {
        "marginal cost": np.diff(cycle_cost).item() / np.diff(T).item(),
        "average cost": best.cost_rate,
    }


show(pd.DataFrame({papers[key].name: last_and_average(model) for key, model in models.items()}).T)

# %% [markdown]
# ## Where a series can be cut
#
# What matters is not the rate of deterioration but how much of it builds up in one cycle: $x = \theta T$, or $\alpha T^\beta$ for a Weibull rate. Take constant demand $D$, and expand the cost rate to first order in $\alpha$:
#
# $$
# \frac{K}{T} + hD\left[\frac{T}{2} + \frac{\alpha\beta\,T^{\beta+1}}{(\beta+1)(\beta+2)}\right] + \frac{cD\,\alpha T^\beta}{\beta + 1}.
# $$
#
# To map its quality we take $D = h = 1$ and a unit cost $c = 5$, and for each $\alpha$ and $\beta$ choose the order cost $K$ that makes the best cycle exactly 1. Then $x = \alpha$.

# %%
alpha, beta = np.meshgrid(np.geomspace(0.01, 2, 40), np.linspace(0.5, 3, 26))
item = Model(
    demand=1, holding_cost=1, order_cost=1, unit_cost=5, deterioration=Weibull(alpha, beta)
)
slope = (item.evaluate(1.0001).cost_rate - item.evaluate(0.9999).cost_rate) / 0.0002
K = 1 + slope  # this much order cost makes the slope zero at T = 1
item = item.replace(order_cost=K)


# %%
def first_order(T):
    return K / T + T / 2 + alpha * T**beta / (beta + 1) * (beta * T / (beta + 2) + 5)


T = newton(lambda T: first_order(1.0001 * T) - first_order(0.9999 * T), np.ones_like(K))
least = item.solve().cost_rate
error, regret = 1 - first_order(T) / least, item.evaluate(T).cost_rate / least - 1

# %% tags=["hide-input"]
fig, axes = figure(
    "Contours of the error in the cost and of the regret. Both grow with x, but the regret is far smaller.",
    "deterioration in a cycle, x",
    "Weibull shape β",
    "Weibull shape β",
    height=4,
)
for ax, values, title, levels in (
    (axes[0], error, "error in the cost", [0.1, 1, 10]),
    (axes[1], regret, "regret", [0.001, 0.1, 1, 10]),
):
    ax.contour(alpha, beta, 100 * values, levels, colors=EXACT["color"])
    for level, row in zip(levels, (22, 18, 14, 10), strict=False):
        x = np.interp(level, 100 * values[row], alpha[0])
        ax.text(x, beta[row, 0], f"{level:g}%", ha="center", backgroundcolor="white")
    ax.set(xscale="log", title=title)
    for key, marker in ("kumar", "s"), ("singh", "^"), ("mohan", "D"):
        rate = models[key].deterioration
        scale, shape = (rate.scale, rate.shape) if key == "mohan" else (rate, 1)
        ax.plot(
            scale * models[key].solve().stockout_time ** shape,
            shape,
            marker,
            label=key.title() if ax is axes[0] else None,
        )
fig.legend(loc="outside lower center", ncols=3)
fig

# %%
along = pd.DataFrame({"x": alpha[5], "cost error": error[5], "regret": regret[5]})
show(along.iloc[[5, 17, 25, 34]].reset_index(drop=True), figures=2)

# %% [markdown]
# The table reads the map at $\beta = 1$. The cost is wrong by order $x^2$, but the regret is only of order $x^4$, because the cost curve is flat at its minimum. A first-order model is a poor way to *budget* well before it is a poor way to *order*. Krishnamoorthi and Sivashankari's examples lie far to the left of the map, where the series is safe.
#
# Kumar's example lies in the safe region too. Its trouble, apart from the errors in its Eq 4, is that the exponential is cut *inside* a formula that divides by powers of $\theta$. A formula that divides by $\theta^n$ needs the series up to $\theta^n$ just to get the limit right.

# %% [markdown]
# ## Why closed forms lose their digits
#
# The same division hurts even when nothing is cut. Singh et al.'s Eq 13 is exact, but it contains terms as large as $2cC_1/\theta^4$, which must cancel to leave a cost of about a thousand. A computer keeps about sixteen digits of each, so every tenfold fall in $\theta$ costs about four digits of the answer.
#
# We evaluate Eq 13 with a computer's usual 53 binary digits, and again with 400 as the truth.

# %%
singh = papers["singh"]
p = singh.row("Example 1")


def eq13_with(bits, theta):
    inputs = {
        name: sp.Float(value, precision=bits)
        for name, value in (p.inputs | {"theta": theta}).items()
    }
    return float(eq13(sp.Float(0.35, precision=bits), p.replace(**inputs)))


thetas = np.array([1e-6, 3e-6, 1e-5, 3e-5, 1e-4, 3e-4, 0.001, 0.003, 0.01, 0.03, 0.1])
truth, closed = (np.array([eq13_with(bits, theta) for theta in thetas]) for bits in (400, 53))
library = singh.model(p.replace(theta=thetas)).evaluate(0.35).cost_rate

# %% tags=["hide-input"]
fig, ax = figure(
    "The closed form has no correct digit left once theta is down to 0.0001. The library keeps them all.",
    "deterioration rate θ (per year)",
    "correct digits (at most 13 shown)",
)
for values, label, style in (closed, "Eq 13", PAPER), (library, "the library", EXACT):
    ax.semilogx(
        thetas,
        -np.log10(np.clip(abs(values / truth - 1), 1e-13, 1)),
        marker="o",
        label=label,
        **style,
    )
fig

# %% [markdown]
# The paper's own rates are large enough to be safe. The danger is to someone who reuses the formula for goods that barely spoil. The library avoids it by [summing a series of positive terms](model.md#how-it-is-solved), in which nothing cancels.

# %% [markdown]
# ## What restarting demand assumes
#
# In all five papers $t$ is the time since the last delivery, and every cycle is the same. So a demand of $a + bt$ is not a growing market. It grows through a cycle and *drops back* at each delivery.

# %%
mohan = models["mohan"]
T, t = mohan.solve().cycle_length, np.linspace(0, 4, 400)
fig, ax = figure(
    "Demand that restarts is a sawtooth. Demand that follows the calendar keeps climbing.",
    "time (periods)",
    "demand rate (units per period)",
)
ax.plot(t, mohan.demand(t), label="a market that really grows", **EXACT)
ax.plot(t, mohan.demand(t % T), label="what the model assumes", **PAPER)
fig

# %% [markdown]
# That fits demand which depends on the age of the stock, as it may for bread. Even then, the choice of cycle changes how much is sold, and a cost rate does not count the revenue. If demand follows the calendar, no one cycle is right for ever. A simple remedy is to plan again at each delivery, from the demand as it then stands:

# %%
now, plans = 0.0, []
for _ in range(5):
    ahead = Polynomial(mohan.demand(now), 25 + 2 * 10 * now, 10)  # the same curve, seen from now
    best = mohan.replace(demand=ahead).solve()
    plans.append({"delivery at": now, "cycle": best.cycle_length, "order": best.order_quantity})
    now += best.cycle_length
show(pd.DataFrame(plans), figures=3)

# %% [markdown]
# Orders grow and cycles shrink. This looks only one cycle ahead, so it is a rule of thumb and not the optimum over a whole season.

# %% [markdown]
# ## Future work, done
#
# Singh et al. name Weibull deterioration and shortages as future work. In the library each is one argument. Their way of counting interest has no meaning for a customer who waits, so we use the accrued one.

# %%
credit = models["singh"].replace(
    credit=TradeCredit(0.25, interest_charged=0.15, interest_earned=0.13)
)
steps = {
    "credit": credit,
    "and Weibull decay": credit.replace(deterioration=Weibull(1.6, 2.5)),
    "and backorders": credit.replace(deterioration=Weibull(1.6, 2.5), backorder_cost=8),
}
table = pd.concat({name: model.solve().to_frame() for name, model in steps.items()}).droplevel(1)
show(
    table[["cycle_length", "stockout_time", "order_quantity", "units_lost", "cost_rate"]], figures=4
)

# %% tags=["hide-input"]
fig, ax = figure(
    "With backorders the stock starts lower and ends below zero.", "time (years)", "stock (units)"
)
for name, model in steps.items():
    cycle(ax, model, model.solve(), label=name)
fig

# %% [markdown]
# The Weibull scale here is chosen so that the same share survives to the end of the credit period as at the constant rate. But the losses now come late, so it pays to sell out before they start, and to let the last customers wait.
