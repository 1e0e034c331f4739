"""From a spec to colours. Each module here is one method, named after it, and sets `SPEC` to its class."""

from importlib import import_module
from pkgutil import iter_modules
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from huegray.spec.base import Spec

METHODS = tuple(module.name.replace("_", "-") for module in iter_modules(__path__))


def spec_class(method: str) -> "type[Spec]":
    """The class that validates and computes the specs of one of `METHODS`."""
    found: type[Spec] = import_module(f"{__name__}.{method.replace('-', '_')}").SPEC
    return found
