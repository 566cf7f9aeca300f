"""Gathers the licences of the libraries that are in the bundle or beside it."""

import re

from npm_packages import LOCKED, ROOT, name_of, needed_by

# The root names what is installed, and these workspaces lead to all that is bundled.
SHIPPED = ["", "packages/cli", "packages/testing", "packages/playground"]
LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice|third.?party", re.IGNORECASE)


def notice_of(folder):
    locked = LOCKED[folder]
    paths = sorted(path for path in (ROOT / folder).iterdir() if path.is_file() and LICENCE_FILE.match(path.name))
    texts = [path.read_text("utf8").strip() for path in paths]
    if not texts and "license" not in locked:
        raise SystemExit(f"{name_of(folder)} states no licence")
    title = f"{name_of(folder)} {locked['version']} ({locked.get('license', 'see below')})"
    return "\n\n".join([f"{title}\n{'=' * len(title)}", *(texts or ["Its package names the licence, and holds no text of it."])])


def third_party_licences():
    heading = "dotfmt is built from these libraries. A native binding has the licence of the library that loads it."
    return "\n\n\n".join([heading, *map(notice_of, needed_by(SHIPPED))]) + "\n"
