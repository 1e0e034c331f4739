"""Made-up data for the example figures. It is generated once, and every page colours the same copy."""

from functools import cache

import numpy as np

from huegray.color.srgb import Floats, to_levels
from huegray.pages.previews import picture

WIDTH, HEIGHT = 360, 200
MOST_SERIES = 12
_BAR = 4


@cache
def stacked_bars(count: int) -> list[str]:
    """An SVG path for each class of a stacked chart. Each is filled down to the axis, so draw them in order."""
    shares = _series(count, WIDTH // _BAR) * np.random.default_rng(2).uniform(0.86, 1.14, (count, WIDTH // _BAR))
    tops = np.cumsum(shares[::-1], axis=0)[::-1]
    heights = np.round(HEIGHT - tops / tops.max() * (HEIGHT - 12)).astype(int)
    return [f"M0 {HEIGHT}" + "".join(f"V{y}h{_BAR}" for y in row) + f"V{HEIGHT}z" for row in heights.tolist()]


@cache
def lines(count: int) -> list[str]:
    """An SVG path for each class of a line chart, with its stroke in the legend.

    The lines lie in no helpful order, so that a reader must match each to the legend by its colour alone.
    """
    heights_by_class = ((5 * np.arange(count) + 2) % MOST_SERIES).argsort().argsort()
    values = _series(count, 61) - 0.3 * heights_by_class[:, None]
    heights = HEIGHT - 14 - (values - values.min()) / np.ptp(values) * (HEIGHT - 28)
    curves = ("M" + " ".join(f"{5 * x + 4} {y:.1f}" for x, y in enumerate(row)) for row in heights.tolist())
    return [f"{curve}M{WIDTH - 42} {16 + 15 * row}h21" for row, curve in enumerate(curves)]


def pictures() -> dict[str, bytes]:
    """Gray pictures by file name. But for the shading, a pixel's level is its place along the palette."""
    terrain = _noise(seed=5, roughness=2.5)
    north, east = np.gradient(terrain * 60)
    lit = (north + east + 1.2) / np.sqrt(3.44 * (1 + north**2 + east**2))  # the sun is at the upper left
    return {
        "field.png": picture(to_levels(_noise(seed=11, roughness=2.6)), "PNG"),
        "ripple.png": picture(to_levels(_ripple()), "PNG"),
        "shade.jpg": picture(to_levels(0.55 + 0.55 * lit), "JPEG"),  # a quarter the size, and need not be exact
    }


def _series(count: int, length: int) -> Floats:
    """Smooth, positive series, each with its own rhythm."""
    random = np.random.default_rng(7)
    x = np.linspace(0, 2 * np.pi, length)
    rate, phase = random.uniform(0.6, 1.9, (MOST_SERIES, 1)), random.uniform(0, 2 * np.pi, (MOST_SERIES, 1))
    waves = 1 + 0.6 * np.sin(rate * x + phase) + 0.14 * np.sin(4.3 * rate * x + 3 * phase)
    return np.asarray(waves[:count])


def _noise(seed: int, roughness: float) -> Floats:
    """A random field from 0 to 1 whose amplitude falls with frequency to the power of `roughness`."""
    frequency = np.hypot(np.fft.fftfreq(HEIGHT)[:, None], np.fft.rfftfreq(WIDTH))
    phase = np.random.default_rng(seed).uniform(0, 2 * np.pi, frequency.shape)
    values = np.fft.irfft2(np.exp(1j * phase) / np.hypot(frequency, 0.006) ** roughness)
    return np.asarray((values - values.min()) / np.ptp(values))


def _ripple() -> Floats:
    """A ramp under a fine sine wave that fades toward the bottom, after Peter Kovesi's test image (2015)."""
    x = np.arange(2 * WIDTH)
    depth = 0.05 * np.linspace(1, 0, HEIGHT // 4)[:, None] ** 2
    return np.asarray(depth + x / x[-1] * (1 - 2 * depth) + depth * np.sin(x * np.pi / 6))
