"""The audited papers. Each folder defines `PAPER`, and `POSITION` for its place in the book."""

import importlib
import pkgutil

from inventory.audit import Paper

__all__ = ["all_papers"]


def all_papers() -> dict[str, Paper]:
    """Every paper by key, in the order of the chapters."""
    folders = [found.name for found in pkgutil.iter_modules(__path__) if found.ispkg]
    modules = [importlib.import_module(f"{__name__}.{name}") for name in folders]
    return {m.PAPER.key: m.PAPER for m in sorted(modules, key=lambda m: m.POSITION)}
