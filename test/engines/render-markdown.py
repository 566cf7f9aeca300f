"""Reads a JSON list of pages, and prints the HTML of each once Jinja and then Python-Markdown have run."""
import json
import re
import sys

import jinja2
import markdown

EXTENSIONS = ["abbr", "admonition", "attr_list", "def_list", "footnotes", "md_in_html", "tables"] + [
    f"pymdownx.{name}" for name in ("arithmatex", "details", "magiclink", "superfences", "tabbed")
]
engine = markdown.Markdown(extensions=EXTENSIONS)


def render(page):
    html = engine.reset().convert(jinja2.Template(page).render(rows=["one", "two"]))
    # Outside `pre`, a browser shows any run of whitespace as one space, and none beside a block.
    parts = re.split(r"(<pre.*?</pre>)", html, flags=re.S)
    parts[::2] = [re.sub(r" ?(</?(?:p|li|[uo]l|div|blockquote|dd)\b[^>]*>) ?", r"\1", " ".join(part.split())) for part in parts[::2]]
    return "".join(parts)


print(json.dumps([render(page) for page in json.load(sys.stdin)]))
