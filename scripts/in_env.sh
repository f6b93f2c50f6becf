#!/bin/bash
# Run a command with .venv, the QGIS under it, and the checkout as the package sigfss.
#
#   scripts/in_env.sh [NAME=VALUE...] COMMAND [ARGUMENT...]
root=$(cd "$(dirname "$0")/.." && pwd -P)
export PYTHONPATH=$root/build/plugins

if [[ -f $root/.venv/on-conda ]]; then
    # As `conda activate` does. The packages' scripts tell QGIS, GDAL and PROJ where their data are.
    export CONDA_PREFIX=$root/.venv-conda
    PATH=$CONDA_PREFIX/bin:$PATH
    for script in "$CONDA_PREFIX"/etc/conda/activate.d/*.sh; do
        # shellcheck disable=SC1090
        source "$script"
    done
fi

# QGIS embeds whichever environment's python3 comes first on the PATH.
PATH=$root/.venv/bin:$PATH exec env "$@"
