"""The JSON Schema of a palette file, for editors."""

from typing import Any

from pydantic import BaseModel

from huegray.methods import METHODS, spec_class
from huegray.spec.base import Spec


def json_schema() -> dict[str, Any]:
    """The common keys at the top, so that they complete in an empty file, and a closed set for each method."""
    common = _keys(Spec)
    common["properties"]["method"] = {**common["properties"]["method"], "enum": list(METHODS)}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "huegray palette",
        **common,
        "allOf": [
            {
                "if": {"properties": {"method": {"const": method}}, "required": ["method"]},
                "then": {**_keys(spec_class(method)), "additionalProperties": False},
            }
            for method in METHODS
        ],
    }


def _keys(model: type[BaseModel]) -> dict[str, Any]:
    schema = model.model_json_schema()
    return {key: schema[key] for key in ("type", "properties", "required")}
