#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# need-debian.sh TARGET: on anything but Debian 12 or later, say what to do instead.
# This must run on any system, so it does without bash.

# Testing and unstable have no version.
# shellcheck source=/dev/null
(. "${OS_RELEASE:-/etc/os-release}" && [ "$ID" = debian ] && [ "${VERSION_ID:-99}" -ge 12 ]) \
	2>/dev/null && exit

# The mounts of a test installation or of another suite need privileges.
case $1 in
test | newest) options='--rm -it --privileged' ;;
*) options='--rm -it' ;;
esac

cat >&2 <<END
error: make $1 needs Debian 12 or later, whose kernels and tools it fetches with apt.
On this system, run it in a container (podman takes the same options):

  docker run $options -v "\$PWD:/lcd1602" -w /lcd1602 \\
    -v lcd1602:/cache -e LCD1602_CACHE=/cache -e LCD1602_BUILD=/cache/build debian:13 \\
    sh -c 'apt-get update && apt-get -y install make && make $1'

END
exit 1
