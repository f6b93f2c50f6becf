#!/bin/bash
# Install what PyQt6's wheels take from the system to draw with no screen.
set -euo pipefail

# GLib's package has another name in each release, and its programs bring it in.
"$(dirname "$0")/apt_install.sh" \
    fonts-dejavu-core libdbus-1-3 libegl1 libfontconfig1 libgl1 libglib2.0-bin libxkbcommon0
