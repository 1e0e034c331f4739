"""What the methods share: the common keys of a spec, and the types of their values."""
