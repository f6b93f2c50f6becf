#!/bin/bash
# Run make targets (by default `run`, then `test`) on a minimal Debian of another release.
#
#   scripts/chroot.sh RELEASE [TARGET...]   trixie has QGIS 3.40, and forky QGIS 3.44
#
# The chroot gets the working tree's tracked files, and the real data in ../shared if there is any.
# It installs the rest by itself. Its packages and .venv are kept for the next call; delete the
# folder to start again from nothing.
#
#   SIGFSS_CHROOT   where the chroot lives (default /var/tmp/sigfss-RELEASE)
#   SIGFSS_MIRROR   the Debian mirror (default: the one that this host's apt uses)
set -euo pipefail
cd "$(dirname "$0")/.."

release=${1:?Name a Debian release, such as trixie or forky.}
shift
root=$(realpath --canonicalize-missing "${SIGFSS_CHROOT:-/var/tmp/sigfss-$release}")
checkout=/root/checkout
(($#)) || set -- run test

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

bootstrap() {
    if [[ -d $root && -n $(ls -A "$root") ]]; then
        echo "$root is neither empty nor a finished chroot. Delete it or set SIGFSS_CHROOT." >&2
        exit 1
    fi
    scripts/apt_install.sh debootstrap debian-archive-keyring
    local mirror
    mirror=$(scripts/debian_mirror.sh)
    # Every recent release is installed by sid's script, also one that debootstrap cannot name.
    as_root debootstrap --variant=minbase --include=make,git "$release" "$root" "$mirror" sid
    as_root mkdir "$root$checkout"
}

# The chroot reaches its package sources as the host does, with the same names, proxy and trust.
share_network_settings() {
    as_root cp --dereference --remove-destination /etc/hosts /etc/resolv.conf "$root/etc/"
    as_root cp --dereference /etc/ssl/certs/ca-certificates.crt "$root/etc/host-certificates.crt"
}

# /proc is mounted in a private namespace, so no mount and no process outlives the command.
inside() {
    local variables=(HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin) name
    # Packages that see `container` leave the kernel's settings alone.
    variables+=(PIP_CERT=/etc/host-certificates.crt container=chroot)
    for name in TERM {http,https,no}_proxy PIP_INDEX_URL "${!OPENBLAS_@}"; do
        [[ -z ${!name:-} ]] || variables+=("$name=${!name}")
    done
    as_root unshare --pid --fork --kill-child --mount-proc="$root/proc" \
        chroot "$root" env --ignore-environment --chdir=$checkout "${variables[@]}" "$@"
}

copy_checkout() {
    inside find . -mindepth 1 -maxdepth 1 ! -name '.venv*' -exec rm -rf {} +
    git ls-files -z | tar --create --null --files-from=- --ignore-failed-read |
        inside tar --extract --no-same-owner
    inside rm -rf ../shared
    if [[ -d ../shared ]]; then
        tar --create --dereference --directory=.. shared | inside tar --extract --directory=..
    fi
    # The packaging tests ask git which files make up the project.
    inside git init --quiet --initial-branch=main
    inside git add --all
    inside git -c user.name=SigFSS -c user.email= commit --quiet --message='Copy the working tree'
}

as_root test -d "$root$checkout" || bootstrap
share_network_settings
# Installing PostgreSQL must start no server: the tests start their own.
printf '#!/bin/sh\nexit 101\n' | as_root install /dev/stdin "$root/usr/sbin/policy-rc.d"
copy_checkout
for target in "$@"; do
    inside make "$target" ARGS="${ARGS:-}"
done
