"""Write the settings reference and the JSON Schema from the settings classes."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import models_json_schema

from stockdoc.config.assessment import AssessmentFile, Project
from stockdoc.config.downloads import Sources
from stockdoc.config.method import methods
from stockdoc.files import to_json, write_text

Schema = dict[str, Any]
PARAMETERS = ("Parameter", "Trait")  # a number fixes one
WORDS = {
    "string": "text",
    "integer": "whole number",
    "boolean": "true or false",
    "object": "settings",
}
LIMITS = {"minimum": "≥", "exclusiveMinimum": ">", "maximum": "≤", "exclusiveMaximum": "<"}
SHORT_FORMS = ("Text", "Source")  # a plain string will do for these
INTRODUCTION = """# Settings

`make reference` writes this page from the settings classes. A dotted key is nested in the YAML, and
`NAME` is a name that you choose. [Scenarios](scenarios.md) can override any setting of a method.
"""
SHARED = (
    "Source",
    "Edit",
    "Output",
    "Prior",
    "Parameter",
    "Sampler",
    "Text",
)  # each has one table, at the end


def _definitions() -> tuple[Schema, dict[str, str]]:
    """Every class's schema by name, and the names of the top-level ones."""
    tops: dict[str, type[BaseModel]] = {
        "config.yaml": Project,
        "An assessment": AssessmentFile,
        "sources.yaml": Sources,
    }
    classes = tops | {name: method.settings for name, method in methods().items()}
    references, schema = models_json_schema([(cls, "validation") for cls in classes.values()])
    names = {key: _name(references[cls, "validation"]) for key, cls in classes.items()}
    return schema["$defs"], names


def _name(reference: Schema) -> str:
    return str(reference.get("$ref", "")).rpartition("/")[2]


def _without_null(schema: Schema) -> Schema:
    options = [option for option in schema.get("anyOf", ()) if option.get("type") != "null"]
    return options[0] if len(options) == 1 else schema


def _entries(schema: Schema) -> Schema | None:
    """The schema of a mapping's values."""
    values = [schema.get("additionalProperties"), *schema.get("patternProperties", {}).values()]
    return next((value for value in values if isinstance(value, dict)), None)


def _kind(schema: Schema) -> str:
    schema = _without_null(schema)
    if name := _name(schema):
        return f"[{name.lower()}](#{name.lower()})" if name in SHARED else "settings"
    if "enum" in schema:
        return ", ".join(f"`{choice}`" for choice in schema["enum"])
    if "anyOf" in schema:
        return "value"
    if "prefixItems" in schema:
        is_text = schema["prefixItems"][0].get("type") == "string"
        return "two names" if is_text else "two numbers"
    if "items" in schema:
        return f"list: {_kind(schema['items'])}"
    if entries := _entries(schema):
        return f"by name: {_kind(entries)}"
    limits = [f"{sign} {schema[key]:g}" for key, sign in LIMITS.items() if key in schema]
    return " ".join([WORDS.get(schema["type"], "number"), *limits])


def _default(schema: Schema, required: bool) -> str:
    default = schema.get("default")
    if required:
        return "required"
    if _name(_without_null(schema)) in ("Prior", *PARAMETERS) and default:
        default = {key: value for key, value in default.items() if value is not None}
        default = default.get("fixed", default)
    elif default is None or default == [] or isinstance(default, dict):
        return ""
    return "`" + json.dumps(default).replace('"', "") + "`"


def _rows(definitions: Schema, name: str, prefix: str = "") -> Iterator[str]:
    for key, schema in definitions[name]["properties"].items():
        inner = _without_null(schema)
        description = " ".join(schema.get("description", "").split())
        default = _default(schema, key in definitions[name].get("required", ()))
        yield f"| `{prefix}{key}` | {_kind(schema)} | {default} | {description} |"
        for nested, step in (
            (inner, "."),
            (inner.get("items"), "[]."),
            (_entries(inner), ".NAME."),
        ):
            if nested and _name(nested) and _name(nested) not in SHARED:
                yield from _rows(definitions, _name(nested), f"{prefix}{key}{step}")


def settings_page() -> str:
    definitions, names = _definitions()
    parts = [INTRODUCTION]
    for title, name in (names | {name: name for name in SHARED}).items():
        header = "| Key | Value | Default | Meaning |\n|---|---|---|---|"
        rows = "\n".join([header, *_rows(definitions, name)])
        parts.append(f"## {title}\n\n{definitions[name]['description']}\n\n{rows}\n")
    return "\n".join(parts)


def assessment_schema() -> Schema:
    """For an editor's completion. Scenarios are partial, so only stockdoc can check them."""
    definitions, names = _definitions()
    for name in SHORT_FORMS:
        definitions[name] = {"anyOf": [{"type": "string"}, definitions[name]]}
    for name in PARAMETERS:
        definitions[name] = {"anyOf": [{"type": "number"}, definitions[name]]}
    for definition in definitions.values():
        if "label" in definition.get("properties", ()) and not definition.get("required"):
            definition["type"] = ["object", "null"]  # a name may be listed with no settings
    choices = []
    for method in methods():
        definitions[names[method]]["properties"] |= {
            "method": {"const": method},
            "scenarios": {"type": "object", "additionalProperties": {"type": "object"}},
        }
        condition = {"properties": {"method": {"const": method}}}
        choices.append({"if": condition, "then": {"$ref": f"#/$defs/{names[method]}"}})
    analysis = {"properties": {"method": {"enum": [*methods()]}}, "allOf": choices}
    top = definitions.pop(names["An assessment"])
    top["properties"]["analyses"] = {"type": "object", "additionalProperties": analysis}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **top, "$defs": definitions}


if __name__ == "__main__":
    write_text(Path("docs/settings.md"), settings_page())
    write_text(Path("config/assessment.schema.json"), to_json(assessment_schema()))
