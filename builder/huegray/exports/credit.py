"""A palette's credit, and making it safe inside each language's comments."""

import re
import textwrap

from huegray.catalogue.palette import Palette
from huegray.errors import printable
from huegray.exports.record import Format


def credit(palette: Palette) -> str:
    spec = palette.spec
    sentence = palette.title + (f", by {', '.join(spec.authors)}" if spec.authors else "")
    return printable(sentence + (f". Licence: {spec.license}" if spec.license else ""))


def as_comment(sentence: str, form: Format) -> str:
    # GMT would read the rest of an overlong line as a new one.
    lines = textwrap.wrap(sentence, 100) if len(sentence) > 100 else [sentence]
    for pattern, harmless in form.hazards.items():
        lines = [re.sub(pattern, harmless, line) for line in lines]
    return f"\n{form.comment}".join(lines)
