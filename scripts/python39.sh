#!/bin/bash
# Unpack Debian 11's Python 3.9 as FOLDER/usr/bin/python3.9, without installing it.
set -euo pipefail
folder=$(realpath --canonicalize-missing "${1:?Name a folder.}")
cd "$(dirname "$0")/.."

scripts/apt_install.sh debian-archive-keyring patchelf
mirror=$(scripts/debian_mirror.sh)
work=$(mktemp --directory)
trap 'rm -rf "$work"' EXIT
cd "$work"

# apt checks the signatures as usual, but keeps this release's lists apart from the system's.
keys=$(printf '%s,' /usr/share/keyrings/debian-archive-{keyring,removed-keys}.gpg)
echo "deb [signed-by=${keys%,}] $mirror bullseye main" >sources.list
mkdir -p lists "$folder"
apt=(
    apt-get -qq -o APT::Sandbox::User="$(id -un)" -o Dir::Cache="$work"
    -o Dir::Etc::SourceList="$work/sources.list" -o Dir::Etc::SourceParts=-
    -o Dir::State::Lists="$work/lists" -o Dir::State::status=/dev/null
)
"${apt[@]}" update
"${apt[@]}" download python3.9-minimal libpython3.9-minimal libpython3.9-stdlib \
    python3-distutils libffi7 libmpdec3 libssl1.1
for package in *.deb; do
    dpkg-deb --extract "$package" "$folder"
done

# Later releases lack those three libraries. Unlike a RUNPATH, an RPATH also serves the modules.
libraries=$(dirname "$folder"/usr/lib/*/libffi.so.7)
patchelf --force-rpath --set-rpath "$libraries" "$folder/usr/bin/python3.9"
"$folder/usr/bin/python3.9" -c 'import ctypes, decimal, ssl'
