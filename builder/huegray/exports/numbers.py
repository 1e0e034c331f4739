"""Numbers as text that every consumer can parse: never with an exponent."""

import math
from functools import lru_cache

import numpy as np

from huegray.color.srgb import Colors, to_levels


def plain(value: float, decimals: int | None = None) -> str:
    """The shortest text for a value, rounded first if `decimals` is given."""
    rounded = float(value if decimals is None else round(value, decimals)) + 0.0  # adding zero drops a minus from it
    text = repr(rounded)
    return np.format_float_positional(rounded, trim="-") if "e" in text else text.removesuffix(".0")


def data_values(t: list[float], domain: tuple[float, float]) -> list[str]:
    """The data value at each t, free of float noise, and exactly the domain's at the ends."""
    low, high = domain
    decimals = _decimals(domain) + 4
    return [plain(high) if at == 1 else plain(low + (high - low) * at, decimals if at else None) for at in t]


@lru_cache(maxsize=512)
def class_edges(count: int, domain: tuple[float, float]) -> list[str]:
    """The ends and the boundaries of equal classes. Boundaries round down, to stay in their upper class."""
    low, high = domain
    decimals = _decimals(domain)
    inner = (math.floor((low + (high - low) * k / count) * 10.0**decimals + 1e-4) for k in range(1, count))
    return [plain(low), *(plain(units / 10.0**decimals, decimals) for units in inner), plain(high)]


@lru_cache(maxsize=512)
def single_precision_edges(count: int, domain: tuple[float, float]) -> list[str]:
    """Like `class_edges`, for a reader that compares in 32-bit floats, where 0.7 becomes 0.69999999.

    Each boundary moves into the gap just below its 32-bit value, so that no pixel can land on it.
    """
    low, high = domain
    edges = [plain(low)]
    for edge in map(float, class_edges(count, domain)[1:-1]):
        single = np.float32(edge)
        gap = max(float(single - np.nextafter(single, np.float32(-np.inf))), (high - low) * 1e-10)
        edges.append(plain(min(edge, float(single)) - gap / 4, -math.floor(math.log10(gap / 4))))
    return [*edges, plain(high)]


def float_rows(rgb: Colors) -> list[str]:
    """Each colour as "r, g, b" to six decimals, rounded so that it still gives the same hex."""
    rounded = rgb.round(6)
    rounded += 1e-6 * (to_levels(rgb).astype(int) - to_levels(rounded))
    return ("%.6f, %.6f, %.6f\n" * len(rgb) % tuple(np.abs(rounded).ravel().tolist())).splitlines()


def _decimals(domain: tuple[float, float]) -> int:
    """The decimals that resolve a millionth of the domain."""
    return 6 - math.floor(math.log10(domain[1] - domain[0]) + 1e-9)
