#!/bin/bash
# Print SIGFSS_MIRROR, or else the Debian mirror that this host's apt uses.
set -euo pipefail

known() {
    # shellcheck disable=SC2016  # $(REPO_URI) is apt's placeholder, not the shell's.
    apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p
}

mirror=${SIGFSS_MIRROR:-$(known)}
if [[ -z $mirror ]]; then
    update=(apt-get -q update)
    ((EUID == 0)) || update=(sudo "${update[@]}")
    "${update[@]}" >&2 || true
    mirror=$(known)
fi
if [[ -z $mirror ]]; then
    echo "apt knows no Debian mirror on this host. Set SIGFSS_MIRROR." >&2
    exit 1
fi
echo "$mirror"
