"""Reads a JSON list of texts from stdin, and prints the data of each, or null where it is refused."""

import json
import sys
import tomllib

import yaml


def read_yaml(text, loader):
    # Events keep anchors, tags and order, and say which scalars are left for a schema to resolve.
    fields = ("anchor", "tag", "value")
    return [
        (type(event).__name__, *(getattr(event, field, None) for field in fields), isinstance(event, yaml.ScalarEvent) and event.implicit)
        for event in yaml.parse(text, Loader=loader)
    ]


READERS = {
    "PyYAML": lambda text: read_yaml(text, yaml.SafeLoader),
    "libyaml": lambda text: read_yaml(text, yaml.CSafeLoader),
    "tomllib": tomllib.loads,
}


def read(text):
    try:
        return repr(READERS[sys.argv[1]](text))
    except (yaml.YAMLError, tomllib.TOMLDecodeError):
        return None


json.dump([read(text) for text in json.load(sys.stdin)], sys.stdout)
