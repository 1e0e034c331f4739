"""The keys that all palette files share, and the types of their values."""

KINDS = ("qualitative", "sequential", "signed", "diverging", "tailed", "wave", "cyclic", "isoluminant")
