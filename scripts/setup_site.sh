#!/bin/bash
# Fill .venv-site with MkDocs. It needs no QGIS.
set -euo pipefail
cd "$(dirname "$0")/.."

python=python3
if command -v apt-get >/dev/null; then
    scripts/apt_install.sh python3-venv ca-certificates
    python=/usr/bin/python3
fi

stamp=.venv-site/stamp
wanted=$({ $python --version; pwd -P; cat requirements/site.txt; } | cksum)
[[ -f $stamp && $(<$stamp) == "$wanted" ]] && exit 0

echo "Setting up .venv-site"
$python -m venv --clear .venv-site
.venv-site/bin/python -m pip install --quiet --requirement requirements/site.txt
echo "$wanted" >$stamp
