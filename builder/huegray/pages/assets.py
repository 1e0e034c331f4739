"""The generated files that all pages share: pictures, the schema, and the data that scripts need from Python."""

import json
from collections.abc import Iterator

from jinja2 import Environment

from huegray.catalogue.folder import load
from huegray.catalogue.reader import MAX_NAME, NAME
from huegray.color.gray import MODELS
from huegray.color.hue import DRIFT_HALVINGS, DRIFT_SCAN
from huegray.color.srgb import TOE
from huegray.exports.fields import table
from huegray.exports.formats import FORMATS
from huegray.exports.render import render_blanks
from huegray.measures.remedies import MOST_DESIGNED_CLASSES
from huegray.measures.report import SAFE_GAP
from huegray.measures.vision import DEFICIENCIES, VIEWS
from huegray.methods.hue_gray import HueGray
from huegray.methods.schema.json_schema import json_schema
from huegray.pages import figures
from huegray.pages.previews import Preview


def script(name: str, data: str) -> str:
    """JSON as a classic script, since a page opened from a file may not fetch."""
    return f"huegray.{name} = {data};\n"


def shared_files(theme: Environment) -> Iterator[tuple[str, str | bytes]]:
    yield "schema.json", json.dumps(json_schema(), indent=2) + "\n"
    yield "assets/constants.js", script("constants", json.dumps(_constants()))
    yield "assets/blanks.js", script("blanks", json.dumps(_blanks(theme)))
    for name, content in figures.pictures().items():
        yield f"assets/figures/{name}", content
    for name, drawing in _drawings(theme).items():
        yield f"assets/pictures/{name}", drawing


def _drawings(theme: Environment) -> dict[str, str]:
    """The SVG pictures of the front page, the README and the manual. They show bundled palettes."""

    def preview(name: str) -> Preview:
        return Preview(load(name).cut(6).rgb, discrete=True)

    usual, ours = ("Matplotlib's default", preview("tab10")), ("huegray's harbor-six", preview("harbor-six"))
    idea, ladder = theme.get_template("pictures/idea.svg.html"), theme.get_template("pictures/ladder.svg.html")
    return {
        "idea.svg": idea.render(pairs=[usual, ours]),
        "idea-usual.svg": idea.render(pairs=[usual]),
        "idea-huegray.svg": idea.render(pairs=[ours]),
        "ladder-saturated.svg": ladder.render(preview=preview("classic-six")),
        "ladder-safe.svg": ladder.render(preview=preview("classic-six-safe")),
    }


def _constants() -> dict[str, object]:
    return {
        "toe": TOE,
        "models": {name: {"weights": model.weights.tolist(), "linear": model.linear} for name, model in MODELS.items()},
        "deficiencies": {name: matrix.tolist() for name, matrix in DEFICIENCIES.items()},
        "views": VIEWS,
        "safeGap": SAFE_GAP,
        "driftScan": DRIFT_SCAN,
        "driftHalvings": DRIFT_HALVINGS,
        "mostClasses": MOST_DESIGNED_CLASSES,
        "namePattern": NAME.pattern,
        "longestName": MAX_NAME,
        "defaults": {
            key: HueGray.model_fields[key].default for key in ("gray", "saturation", "gray_model", "max_drift")
        },
    }


def _blanks(theme: Environment) -> dict[str, object]:
    """For each number of classes: every format's template with blanks, the edges over 0 to 1, and the charts."""
    charts = theme.get_template("parts/charts.html").module
    ramp = load("graphite")
    by_count = {}
    for count in range(2, figures.MOST_SERIES + 1):
        example = ramp.cut(count)
        by_count[count] = {
            "snippets": {name: render_blanks(example, form) for name, form in FORMATS.items()},
            "edges": {key: value for key, value in table(example).items() if key.endswith("edges")},
            "shapes": vars(charts)["shapes"](count),
        }
    naming = {
        name: {
            "case": form.case,
            "reserved": sorted(form.reserved),
            "extension": form.extension,
            "imported": form.imported,
        }
        for name, form in FORMATS.items()
    }
    return {"classes": by_count, "formats": naming}
