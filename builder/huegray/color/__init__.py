"""The conversion core: pure NumPy on arrays of shape (..., 3), with no I/O."""
