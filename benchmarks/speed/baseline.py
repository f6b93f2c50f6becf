"""B: the time of release 1.0.0's default scan of the counties, on NumPy and SciPy alone."""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path

RELEASE = "0d4a2ae"
ROOT = Path(__file__).resolve().parents[2]
SCRIPT = """
import sys, time
sys.modules.update(numba=None, sklearn=None, iisignature=None)
import numpy as np
from sigfss.engine import scan
arrays, start = np.load(sys.argv[1]), time.perf_counter()
scan(arrays["coordinates"], arrays["values"], permutations=int(sys.argv[2]))
print(time.perf_counter() - start)
"""


def time_baseline(permutations: int, data: Path) -> float | None:
    """Take the release from the repository's history and time it; None without that history."""
    archive = subprocess.run(
        ["git", "archive", "--prefix=sigfss/", RELEASE, "__init__.py", "engine"],
        cwd=ROOT,
        capture_output=True,
        check=False,
    )
    if archive.returncode:
        return None
    subprocess.run(["tar", "-x"], input=archive.stdout, cwd=data.parent, check=True)
    command = [sys.executable, "-c", SCRIPT, str(data), str(permutations)]
    # The working folder comes first on the path, before the checkout.
    return float(subprocess.check_output(command, cwd=data.parent))
