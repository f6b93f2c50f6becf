#!/bin/bash
# Install QGIS and fill .venv. Does nothing when both are up to date.
#
# QGIS comes from apt or, where that cannot supply it, from conda-forge. SIGFSS_QGIS=apt or
# SIGFSS_QGIS=conda decides instead. Later calls keep to the one that .venv was made on.
set -euo pipefail
cd "$(dirname "$0")/.."

from_apt() {
    scripts/apt_install.sh \
        qgis qgis-providers python3-qgis \
        python3-numpy python3-scipy python3-sklearn python3-matplotlib libopenblas0-pthread \
        python3-venv python3-dev python3-setuptools python3-wheel g++ git ca-certificates \
        fonts-dejavu-core xvfb xauth
}

former=
[[ -f .venv/pyvenv.cfg ]] && former=apt
[[ -f .venv/on-conda ]] && former=conda
origin=${SIGFSS_QGIS:-$former}
case $origin in
    apt) from_apt ;;
    conda) ;;
    "")
        origin=apt
        if ! command -v apt-get >/dev/null || ! from_apt; then
            echo "apt cannot supply QGIS here, so it will come from conda-forge."
            origin=conda
        fi
        ;;
    *)
        echo "SIGFSS_QGIS must be apt or conda, not $origin." >&2
        exit 1
        ;;
esac

# QGIS's bindings are built for one interpreter, whichever python3 is first on the PATH.
python=/usr/bin/python3
inputs=(requirements/dev.txt scripts/setup.sh)
if [[ $origin == conda ]]; then
    scripts/setup_conda.sh
    python=.venv-conda/bin/python
    inputs+=(requirements/conda.yml)
fi
stamp=.venv/stamp
wanted=$({ $python --version; pwd -P; cat "${inputs[@]}"; } | cksum)
[[ -f $stamp && $(<$stamp) == "$wanted" ]] && exit 0

echo "Setting up .venv"
# A new conda environment may have another Python.
[[ $origin == apt && $former == apt ]] || rm -rf .venv
$python -m venv --system-site-packages .venv
[[ $origin == apt ]] || touch .venv/on-conda

# GDAL and SciPy are compiled against QGIS's NumPy, so pip must work around that version.
$python -I - >.venv/constraints.txt <<'PYTHON'
from importlib.metadata import version

for name in ("numpy", "scipy", "scikit-learn"):
    print(f"{name}=={version(name)}")
PYTHON
install=(.venv/bin/python -m pip install --quiet --constraint .venv/constraints.txt)
"${install[@]}" --requirement requirements/dev.txt

# iisignature is optional, and needs the compiler that only apt has installed. It imports NumPy in
# its setup.py without declaring it, and a cached build may have been made for another NumPy.
if [[ $origin == apt ]]; then
    echo "Installing iisignature (compiling it takes a minute or two)"
    "${install[@]}" --no-build-isolation --no-cache-dir iisignature==0.24
fi

echo "$wanted" >$stamp
