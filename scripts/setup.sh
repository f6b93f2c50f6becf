#!/bin/bash
# Install QGIS and fill .venv, on Debian 12 or 13. Does nothing when both are up to date.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/apt_install.sh \
    qgis qgis-providers python3-qgis \
    python3-numpy python3-scipy python3-sklearn python3-matplotlib libopenblas0-pthread \
    python3-venv python3-dev python3-setuptools python3-wheel g++ git ca-certificates \
    fonts-dejavu-core xvfb xauth

# QGIS's bindings are built for Debian's interpreter, whichever python3 is first on the PATH.
python=/usr/bin/python3
stamp=.venv/stamp
wanted=$({ $python --version; pwd -P; cat requirements/dev.txt scripts/setup.sh; } | cksum)
[[ -f $stamp && $(<$stamp) == "$wanted" ]] && exit 0

echo "Setting up .venv"
$python -m venv --system-site-packages .venv

# GDAL and SciPy are compiled against Debian's NumPy, so pip must work around that version.
$python -I - >.venv/constraints.txt <<'PYTHON'
from importlib.metadata import version

for name in ("numpy", "scipy", "scikit-learn"):
    print(f"{name}=={version(name)}")
PYTHON
install=(.venv/bin/python -m pip install --quiet --constraint .venv/constraints.txt)
"${install[@]}" --requirement requirements/dev.txt

# iisignature imports NumPy in its setup.py without declaring it, and a cached build may have been
# made for another NumPy.
echo "Installing iisignature (compiling it takes a minute or two)"
"${install[@]}" --no-build-isolation --no-cache-dir iisignature==0.24

echo "$wanted" >$stamp
