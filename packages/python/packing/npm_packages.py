"""Reads the npm packages that the lock file names."""

import base64
import hashlib
import json
import posixpath
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
MANIFEST = json.loads((ROOT / "package.json").read_bytes())
# Each package by its folder, where "" is the root.
LOCKED = json.loads((ROOT / "package-lock.json").read_bytes())["packages"]


def name_of(folder):
    return folder.rpartition("node_modules/")[2]


def locate(name, importer):
    folder = posixpath.join(importer, "node_modules", name)
    if folder in LOCKED:
        return LOCKED[folder]["resolved"] if LOCKED[folder].get("link") else folder
    if not importer:
        raise SystemExit(f"package-lock.json lacks {name}")
    return locate(name, posixpath.dirname(importer))


def needed_by(importers):
    """The folders of the libraries that these need at run time, to any depth."""
    found = list(importers)
    for importer in found:
        located = [locate(name, importer) for name in LOCKED[importer].get("dependencies", {})]
        found.extend(folder for folder in located if folder not in found)
    return sorted(folder for folder in found if "node_modules/" in folder)


def native_bindings(folder, platform):
    names = LOCKED[folder].get("optionalDependencies", {})
    own = [locate(name, folder) for name in names if name.endswith(f"-{platform}")]
    if names and not own:
        raise SystemExit(f"{name_of(folder)} has no native code for {platform}")
    return own


def read_folder(folder):
    paths = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*") if path.is_file()}
    return {name: path.read_bytes() for name, path in paths.items() if not name.startswith("node_modules/")}


def download(folder):
    locked = LOCKED[folder]
    wanted = f"{name_of(folder)}@{locked['version']}"
    with tempfile.TemporaryDirectory() as scratch:
        command = [shutil.which("npm") or "npm", "pack", wanted, "--loglevel=error", "--pack-destination", scratch]
        if subprocess.call(command, cwd=ROOT, stdout=subprocess.DEVNULL) != 0:
            raise SystemExit(f"npm could not fetch {wanted}")
        [tarball] = Path(scratch).iterdir()
        integrity = "sha512-" + base64.b64encode(hashlib.sha512(tarball.read_bytes()).digest()).decode()
        if locked.get("integrity", integrity) != integrity:
            raise SystemExit(f"{wanted} does not match its hash in package-lock.json")
        with tarfile.open(tarball) as archive:
            return {file.name.partition("/")[2]: archive.extractfile(file).read() for file in archive if file.isfile()}


def read_package(folder):
    """A package's files by name. npm installs only this machine's native code, so another's is fetched."""
    return read_folder(ROOT / folder) if (ROOT / folder).is_dir() else download(folder)
