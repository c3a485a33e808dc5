"""Runs the bridge in a Python of its own, for an office that listens on a pipe or socket."""

import json
import os

from soffice_bridge.start import run_outside

run_outside(json.loads(os.environ.pop("VITEST_SOFFICE_BRIDGE")))
