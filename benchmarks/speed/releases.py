"""Time a scan by an earlier release, taken from the repository's history."""

from __future__ import annotations

import json
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

COMMITS = {"1.0.0": "0d4a2ae", "1.1.0": "4b68ee1"}
ROOT = Path(__file__).resolve().parents[2]
SCRIPT = """
import json, sys, time
sys.modules.update(numba=None, sklearn=None, iisignature=None)
import numpy as np
from sigfss.engine import scan
arrays, start = dict(np.load(sys.argv[1])), time.perf_counter()
scan(**arrays, **json.loads(sys.argv[2]))
print(time.perf_counter() - start)
"""


def time_release(release: str, options: Mapping[str, Any], data: Path) -> float | None:
    """Give its seconds on NumPy and SciPy alone; None without that history."""
    archive = subprocess.run(
        ["git", "archive", "--prefix=sigfss/", COMMITS[release], "__init__.py", "engine"],
        cwd=ROOT,
        capture_output=True,
        check=False,
    )
    if archive.returncode:
        return None
    (folder := data.parent / release).mkdir(exist_ok=True)
    subprocess.run(["tar", "-x"], input=archive.stdout, cwd=folder, check=True)
    command = [sys.executable, "-c", SCRIPT, str(data), json.dumps(options)]
    # The working folder comes first on the path, before the checkout.
    return float(subprocess.check_output(command, cwd=folder))
