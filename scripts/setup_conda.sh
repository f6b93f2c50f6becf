#!/bin/bash
# Install conda-forge's QGIS in .venv-conda. Does nothing when that is up to date.
set -euo pipefail
cd "$(dirname "$0")/.."

prefix=$(pwd -P)/.venv-conda
wanted=$({ pwd -P; cat requirements/conda.yml; } | cksum)
[[ -f $prefix/stamp && $(<"$prefix/stamp") == "$wanted" ]] && exit 0

for tool in micromamba mamba conda ""; do
    [[ -n $tool ]] && command -v "$tool" >/dev/null && break
done
if [[ -z $tool ]]; then
    echo "QGIS must come from conda-forge here, but none of micromamba, mamba and conda is on" \
        "the PATH. Install one (on macOS: brew install micromamba; anywhere: Miniforge, from" \
        "https://conda-forge.org/download/), and run make again." >&2
    exit 1
fi

echo "Installing conda-forge's QGIS in .venv-conda with $tool (several GB, and a few minutes)"
rm -rf "$prefix"
# With strict priority, the channels in a user's own settings replace nothing of conda-forge's.
CONDA_ALWAYS_YES=true MAMBA_ALWAYS_YES=true CONDA_CHANNEL_PRIORITY=strict \
    "$tool" env create --quiet --prefix "$prefix" --file requirements/conda.yml
echo "$wanted" >"$prefix/stamp"
