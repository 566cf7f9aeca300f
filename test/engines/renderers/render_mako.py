"""Renders the JSON list of templates on stdin with Mako."""
import json
import sys

from mako.template import Template

DATA = {"a": True, "b": False, "items": [1, 2], "nothing": [], "word": "W"}


def render(source):
    try:
        return Template(source).render(**DATA)
    except Exception:
        return "rejected"


json.dump([[render(source)] for source in json.load(sys.stdin.buffer)], sys.stdout)
