"""From what people already have to a `Palette`: a published name, a pasted list or a colour table."""
