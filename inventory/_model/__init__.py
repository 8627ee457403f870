"""The model layer. Read it in this order: parts, model, cycle, solver."""
