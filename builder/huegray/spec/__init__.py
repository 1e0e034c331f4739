"""The keys that all palette files share, and the types of their values."""

KINDS = ("qualitative", "sequential", "diverging", "tailed", "wave", "cyclic", "isoluminant")
