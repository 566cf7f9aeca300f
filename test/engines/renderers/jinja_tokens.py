"""Reads a JSON list of templates, and writes the tokens that Jinja finds in each."""

import json
import sys

from jinja2 import Environment

lex = Environment().lex
tokens = [[token[1:] for token in lex(source) if token[1] != "whitespace"] for source in json.load(sys.stdin)]
json.dump(tokens, sys.stdout)
