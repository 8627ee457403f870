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
# # A primer: how much cheese to order
#
# A wholesaler sells 120 wheels of soft cheese a week. Every delivery costs 150, whatever its size. Keeping one wheel in the cold store for a week costs 0.40. How often should she order?
#
# This chapter answers that question four times: for cheese that keeps, for cheese that spoils, for customers who can wait, and for a supplier who can. You need calculus and nothing else. By the end you will be able to
#
# - derive the square-root formula for the order quantity, and say why it forgives small errors;
# - write the differential equation for stock that spoils;
# - explain when it pays to let customers wait, and what a supplier's credit is worth;
# - solve any mix of these with `inventory.Model`.

# %%
import numpy as np
import pandas as pd

from inventory import Model, TradeCredit, Weibull, eoq, sensitivity
from inventory.audit import show
from inventory.plots import EXACT, PAPER, cycle, figure
from inventory.sliders import Scene, Sliders

# %% [markdown]
# ## The sawtooth
#
# Suppose that she orders every $T$ weeks and that demand runs at a steady rate $D$. A delivery of $Q = DT$ wheels arrives, the stock falls in a straight line, and the next delivery comes just as the last wheel is sold. One such stretch is a *cycle*.

# %%
cheese = Model(demand=120, order_cost=150, holding_cost=0.4)

fig, ax = figure(
    "Weekly orders make a low, fine sawtooth; orders every four weeks a tall one.",
    "time (weeks)",
    "stock (wheels)",
)
cycle(ax, cheese, cheese.evaluate(cycle_length=1), repeats=8, label="every week")
cycle(ax, cheese, cheese.evaluate(cycle_length=4), repeats=2, label="every four weeks")
fig

# %% [markdown]
# Short cycles keep the store nearly empty but need many deliveries. Long cycles do the reverse. Every model in this book weighs those two costs against each other.

# %% [markdown]
# ## The square-root formula
#
# A cycle has one order, at a cost $K$. The stock averages $DT/2$ for a time $T$, at a cost $h$ per wheel per week. Dividing a cycle's cost by its length gives the *cost rate*:
#
# $$
# \text{cost rate} = \frac{K}{T} + \frac{hDT}{2}.
# $$
#
# The price of the cheese that she sells is left out, since she buys the same amount however she orders. Setting the derivative to zero gives the best cycle and the *economic order quantity*, or EOQ:
#
# $$
# T^* = \sqrt{\frac{2K}{hD}}, \qquad Q^* = \sqrt{\frac{2KD}{h}}.
# $$

# %%
classic = eoq(demand=120, order_cost=150, holding_cost=0.4)
classic

# %%
T = np.linspace(0.7, 6, 100)
priced = cheese.evaluate(T)
fig, ax = figure(
    "Ordering cost falls and holding cost rises with the cycle. Their sum is lowest where they cross.",
    "cycle length T (weeks)",
    "cost per week",
)
ax.plot(T, priced.cost_rate, label="total")
ax.plot(T, priced.costs["ordering"], label="ordering")
ax.plot(T, priced.costs["holding"], label="holding")
fig

# %% [markdown]
# At the best cycle the two costs are equal. Notice too how flat the total is there. We call the extra cost of a policy, as a share of the lowest cost, its *regret*. A flat curve means that a formula can miss the best cycle by a good deal and still have little regret. That will save several of our five papers.

# %% [markdown]
# ## Cheese spoils
#
# Now let stock go off at the rate $\theta = 0.04$ a week, and let each lost wheel cost 20. The stock $I(t)$ falls for two reasons, and must reach zero at the end of the cycle:
#
# $$
# \frac{dI}{dt} = -\theta I - D, \qquad I(T) = 0
# \qquad\Longrightarrow\qquad
# I(t) = \frac{D}{\theta}\left(e^{\theta (T - t)} - 1\right).
# $$
#
# To get the solution, multiply by $e^{\theta t}$: the equation then says that $Ie^{\theta t}$ has the slope $-De^{\theta t}$. Integrate that from $t$ to $T$.
#
# The cost rate now mixes $T$ with $e^{\theta T}$, and no elementary formula gives its minimum. The papers in this book mostly get round that by cutting the exponential's series short. The library finds the minimum numerically.

# %%
spoiling = cheese.replace(deterioration=0.04, unit_cost=20)
spoiling.solve()

# %%
fig, ax = figure(
    "With spoilage the stock starts higher and curves down to the same end.",
    "time (weeks)",
    "stock (wheels)",
)
cycle(ax, spoiling, spoiling.evaluate(8), label="cheese that spoils")
cycle(ax, cheese, cheese.evaluate(8), label="cheese that keeps")
fig

# %% [markdown]
# The picture uses a long cycle to make the curve visible. The gap at the left is the extra cheese bought only to be thrown away. Spoilage acts much like a second holding cost, of $20 \times 0.04$ per wheel per week, so the best cycle is far shorter than before.
#
# Move the sliders to see what it costs to ignore spoilage. The dashed curve is the cost that the square-root formula believes in. (In a notebook or in print, the figure stands still.)


# %%
def scene(decay, order_cost):
    keeps = cheese.replace(order_cost=order_cost)
    spoils = spoiling.replace(order_cost=order_cost, deterioration=decay)
    return Scene(spoils, lambda T: keeps.evaluate(T).cost_rate, keeps.solve().cycle_length)


settings = {
    "deterioration per week": [0, 0.01, 0.02, 0.04, 0.06, 0.08, 0.12],
    "order cost": [75, 150, 300],
}
Sliders(scene, settings, start=(0.04, 150), cycles=(0.5, 4), unit="weeks", rival="formula")

# %% [markdown]
# Real food does not spoil at a steady rate. A *Weibull* rate, $\theta(t) = \alpha\beta t^{\beta - 1}$, rises with age when its shape $\beta$ is above 1 and falls when it is below. A share $e^{-\alpha t^\beta}$ survives to age $t$.

# %%
age = np.linspace(0, 4, 100)
fig, ax = figure(
    "The higher the Weibull shape, the longer the stock keeps at first and the faster it goes later.",
    "age (weeks)",
    "share still good",
)
for shape in 1, 0.5, 2.5:
    ax.plot(age, np.exp(-0.04 * age**shape), label=f"shape {shape}")
fig

# %% [markdown]
# ## Customers can wait
#
# Her customers are restaurants, which will wait for the next delivery if she knocks 3 off each wheel for each week of delay. Such an order is a *backorder*. The stock now runs out at a time $t_1$ before the cycle ends, and we draw the waiting orders as negative stock.

# %%
waiting = spoiling.replace(backorder_cost=3)
best = waiting.solve()
fig, ax = figure(
    "The stock dips below zero before each delivery, as backorders build up.",
    "time (weeks)",
    "stock (wheels)",
)
cycle(ax, waiting, best, repeats=3, **EXACT)
fig

# %% [markdown]
# When should the stock run out? Think of one wheel wanted late in the cycle. Serving it from stock means holding it, and paying for its spoilage, since the last delivery. Letting it wait costs the discount until the next. The best $t_1$ is the moment at which those two costs are equal.

# %%
best

# %% [markdown]
# ## The supplier can wait too
#
# Finally, her supplier gives her *trade credit*: the bill falls due $M$ weeks after delivery. Until then each sale earns interest (on its cost price, as is usual in these models). After that she pays interest on whatever stock is unsold.

# %%
on_credit = spoiling.replace(
    credit=TradeCredit(period=1, interest_charged=0.004, interest_earned=0.002)
)
T = on_credit.solve().cycle_length
before, after = np.linspace(0, 1, 30), np.linspace(1, T, 30)

fig, ax = figure(
    "Before payment is due, sales so far earn interest. After it, unsold stock is charged interest.",
    "time (weeks)",
    "wheels",
)
cycle(ax, on_credit, on_credit.solve(), label="stock", **EXACT)
ax.fill_between(before, 120 * before, color="#009e73", alpha=0.3, label="sold: earns interest")
ax.fill_between(
    after,
    on_credit.stock_level(after, T),
    color=PAPER["color"],
    alpha=0.3,
    hatch="//",
    label="unsold: is charged",
)
fig

# %% [markdown]
# Each interest payment is one shaded area, times the cost of a wheel, times its rate. At realistic rates credit matters much less to the cheese than spoilage does:

# %%
steps = {
    "keeps": cheese,
    "spoils": spoiling,
    "spoils, backorders": waiting,
    "spoils, credit": on_credit,
}
table = pd.concat({name: model.solve().to_frame() for name, model in steps.items()}).droplevel(1)
show(table[["cycle_length", "order_quantity", "cost_rate"]], figures=4)

# %% [markdown]
# The papers add two more ingredients. Some recover part of the cost of each spoiled unit, its *salvage value*. And all let demand, and often the holding cost, vary with the time since delivery, which you will meet in [the first of them](tripathi.ipynb). The [notation page](notation.md) lines up their symbols.

# %% [markdown]
# ## Exercises

# %% [markdown]
# ### Exercise 1: a forgiving formula
#
# Show that, for cheese that keeps, ordering every $xT^*$ weeks multiplies the lowest cost by $(x + 1/x)/2$. What is the regret of a cycle that is half as long again as the best?

# %% [markdown]
# **Solution.** At $T^*$ each of the two costs is half the total. Multiplying $T$ by $x$ divides one and multiplies the other by $x$.

# %%
ratio = cheese.evaluate(1.5 * classic.cycle_length).cost_rate / classic.cost_rate
print(f"by the formula {(1.5 + 1 / 1.5) / 2 - 1:.2%}, by the model {ratio - 1:.2%}")

# %% [markdown]
# ### Exercise 2: spoilage as a holding cost
#
# Expand $I(t)$ for small $\theta$ to show that spoilage adds about $c\theta$ to the holding cost, where $c$ is the cost of a wheel. How good is the square-root formula with that correction?

# %% [markdown]
# **Solution.** The wheels lost are $\theta \int I\,dt$, so they cost exactly $c\theta$ per wheel held per week. The only approximation is to take $I(t) \approx D(T - t)$.

# %%
quick = eoq(demand=120, order_cost=150, holding_cost=0.4 + 20 * 0.04).cycle_length
exact = spoiling.solve()
print(f"T = {quick:.3f} against {exact.cycle_length:.3f}")
print(f"regret {spoiling.evaluate(quick).cost_rate / exact.cost_rate - 1:.4%}")

# %% [markdown]
# ### Exercise 3: which number matters?
#
# She can cut one of the order cost, the holding cost and the rate of spoilage by a fifth. Guess which is best, then check.

# %% [markdown]
# **Solution.** The order cost accounts for about half the total. The other half is split between spoilage and holding, two to one.

# %%
show(
    sensitivity(spoiling, ["order_cost", "holding_cost", "deterioration"], changes=[-0.2]),
    figures=3,
)

# %% [markdown]
# ### Exercise 4: find the slip
#
# A colleague hears that 30% of a batch of berries is lost in a week, and sets `deterioration=0.3`. What share does that model lose in a week, and what should the rate be?

# %% [markdown]
# **Solution.** A rate acts on what is left, like continuous interest. The share that survives is $e^{-\theta}$, so $\theta = -\ln(1 - 0.3)$. The two numbers are close only when they are small.

# %%
print(
    f"the colleague's model loses {1 - np.exp(-0.3):.1%}; the rate should be {-np.log(1 - 0.3):.4f}"
)

# %% [markdown]
# ### Exercise 5: an open question
#
# The lorry comes only on Mondays, so a cycle must be a whole number of weeks. What does that cost her? Does the answer depend on *how* the cheese spoils?

# %% [markdown]
# **Solution.** One way in is to price each whole number under several Weibull shapes. A steep shape makes the cost curve steep on the right, so rounding up is dearer than rounding down. What would she pay for a Thursday lorry?

# %%
for shape in 0.5, 1, 2.5:
    model = spoiling.replace(deterioration=Weibull(0.04, shape))
    regret = model.evaluate([1, 2, 3]).cost_rate / model.solve().cost_rate - 1
    print(f"shape {shape}: regret of 1, 2 and 3 weeks:", *(f"{r:.1%}" for r in regret))

# %% [markdown]
# ## References
#
# The cheese and its numbers are invented. The [bibliography](bibliography.md) lists the five papers, and the source of the textbook values against which `eoq` is tested.
