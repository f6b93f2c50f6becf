#!/bin/bash
# Run pytest without QGIS, on the oldest packages that QGIS's installers ship or on the newest.
# The stack qt6 is the newest with PyQt6.
#
#   scripts/stack.sh oldest|newest|qt6 [PYTEST ARGUMENTS]
set -euo pipefail
cd "$(dirname "$0")/.."

stack=${1:?Name a stack: oldest, newest or qt6.}
shift
venv=.venv-$stack
requirements=requirements/$stack.txt

# Print the first of these versions of Python that is installed.
installed() {
    local version python
    for version in "$@"; do
        for python in "python$version" "${PYENV_ROOT:-$HOME/.pyenv}/versions/$version".*/bin/python; do
            "$python" -c 'import sys, venv; print(sys.executable)' 2>/dev/null && return
        done
    done
    return 1
}

create_oldest() {
    local python=$venv/debian/usr/bin/python3.9
    if ! scripts/python39.sh "$venv/debian" && ! python=$(installed 3.9); then
        echo "SKIPPED: the tests on the oldest packages. Python 3.9 is not installed, and" \
            "Debian 11's could not be fetched. Install it, or set SIGFSS_MIRROR to an archive."
        exit 0
    fi
    "$python" -m venv --without-pip "$venv"
    # Debian keeps ensurepip apart, so the system's pip fetches one that suits.
    /usr/bin/python3 -m venv "$venv/fetcher"
    "$venv/fetcher/bin/python" -m pip install --quiet --python-version 3.9 --only-binary=:all: \
        --target "$venv/lib/python3.9/site-packages" 'pip<26'
}

# The newest NumPy soon leaves Debian's Python behind, so a later one is taken if there is any.
create_newest() {
    "$(installed 3.{20..12} || echo /usr/bin/python3)" -m venv "$venv"
}

create_qt6() {
    scripts/qt6_libraries.sh
    create_newest
}

# What is newest changes, so those stacks are renewed every week.
[[ $stack != oldest ]] && edition=$(date +%G-%V) || edition=
wanted=$({ pwd -P; echo "$edition"; cat "$requirements" scripts/stack.sh; } | cksum)
if [[ ! -f $venv/stamp || $(<"$venv/stamp") != "$wanted" ]]; then
    echo "Setting up $venv"
    scripts/apt_install.sh python3-venv ca-certificates
    rm -rf "$venv"
    "create_$stack"
    "$venv/bin/python" -m pip install --quiet --only-binary=:all: --requirement "$requirements"
    echo "$wanted" >"$venv/stamp"
fi

"$venv/bin/python" - <<'PYTHON'
from importlib.metadata import version
from platform import python_version

packages = (f"{name} {version(name)}" for name in ("numpy", "scipy", "matplotlib"))
print(f"Python {python_version()}", *packages, sep=", ")
PYTHON
# What a package says it will drop is an error where our code is the caller.
warnings=$(printf 'error::%sWarning:sigfss\n' Future Deprecation PendingDeprecation)
exec "$venv/bin/python" -m pytest -o filterwarnings="$warnings" "$@"
