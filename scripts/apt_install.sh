#!/bin/bash
# Install those of the named Debian packages that are missing.
set -euo pipefail

if ! command -v dpkg-query >/dev/null; then
    echo "This target needs Debian's packages ($*). \`make run\` and \`make test\` do not." >&2
    exit 1
fi

missing=()
for package in "$@"; do
    status=$(dpkg-query --show --showformat='${db:Status-Status}\n' "$package" 2>/dev/null || true)
    grep -qx installed <<<"$status" || missing+=("$package")
done
((${#missing[@]})) || exit 0

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=600)
((EUID == 0)) || apt=(sudo "${apt[@]}")

echo "Installing ${missing[*]}"
# One unreachable third-party source fails the update, yet leaves Debian's own lists usable.
"${apt[@]}" update || echo "Some package lists could not be updated." >&2
"${apt[@]}" install --yes --no-install-recommends "${missing[@]}"
