"""Lets pip, and so pre-commit, build the wheel from a clone on a machine that has no Node."""

import shutil
import subprocess

from npm_packages import ROOT
from pack import RUNTIME, write_wheel
from platforms import own_platform


def get_requires_for_build_wheel(config_settings=None):
    # Unlike the runtime alone, this puts node and npm on the build's PATH.
    return [RUNTIME.replace("-binaries", "")]


def build_wheel(wheel_directory, config_settings=None, metadata_directory=None):
    subprocess.run([shutil.which("npm"), "ci", "--include=dev", "--no-audit", "--no-fund"], cwd=ROOT, check=True)
    return write_wheel(own_platform(), wheel_directory).name
