"""Finished figures: opening one, finding its colours, judging and mending them, and drawing the proof."""
