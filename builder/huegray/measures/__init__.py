"""Numbers that describe a palette, the badges they earn, and the gate."""

BADGES = ("gray-safe", "cvd-safe", "uniform", "paper-safe")
