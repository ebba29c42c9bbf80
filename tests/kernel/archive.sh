# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian packages of any architecture, unpacked in the cache. Private lists keep
# the host's apt set-up as it is. Source tests/lib.sh first.

# A cache may outlive an upgrade of the system, and its packages may not.
ARCHIVE=$CACHE/$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
HOST_ARCH=$(dpkg --print-architecture)

ARCHIVE_OPTIONS=(-o "Dir::State::Lists=$ARCHIVE/lists" -o Dir::State::status=/dev/null
	-o "Dir::Cache=$ARCHIVE" -o Dir::Cache::pkgcache=pkgcache.bin
	-o "APT::Architectures=$HOST_ARCH,amd64,arm64,armhf"
	-o Acquire::Languages=none -o Debug::NoLocking=1)

archive_query() {
	LC_ALL=C apt-cache "${ARCHIVE_OPTIONS[@]}" "$@"
}

# archive_has PACKAGE[:ARCH]: for those that not every Debian has.
archive_has() {
	[[ $(archive_query show "$1" 2>/dev/null) == *Version:* ]]
}

# image_package RELEASE: for arm64. The guests need no signature.
image_package() {
	local name

	for name in "linux-image-$1"{,-unsigned}; do
		if archive_has "$name:arm64"; then
			echo "$name"
			return
		fi
	done
	return 1
}

# The kernels that have headers and an image for arm64, such as 6.1.0-37 and
# 6.12.48+deb13. The metapackages are no guide: they wait for the signed image,
# and until then may name headers that an upload has replaced.
list_kernels() {
	local abi

	archive_query search --names-only '^linux-headers-[0-9].*-common$' |
		sed -n 's/^linux-headers-\([^ ]*\)-common .*/\1/p' | sort -uV |
		while read -r abi; do
			if archive_has "linux-headers-$abi-arm64:arm64" &&
				image_package "$abi-arm64" >/dev/null; then
				echo "$abi"
			fi
		done
}

# archive_update: refresh the lists and $ARCHIVE/kernels, at most once an hour.
archive_update() {
	mkdir -p "$ARCHIVE/lists/partial"
	(
		flock 9
		[ -z "$(find "$ARCHIVE" -maxdepth 1 -name kernels -mmin -60)" ] || exit 0
		say "Fetching Debian's package lists"
		apt_progress "${APT_GET[@]}" "${ARCHIVE_OPTIONS[@]}" update ||
			say "Going on with the lists that there are"
		list_kernels | grep . >"$ARCHIVE/kernels.new" ||
			die "apt's sources offer no Debian kernel for arm64"
		mv "$ARCHIVE"/kernels{.new,}
	) 9>"$ARCHIVE.lock"
}

# archive_closure ARCH PATTERN PACKAGE...: the packages, and those of their
# dependencies, direct or not, that the pattern matches all the way.
archive_closure() {
	local arch=$1 pattern=$2 names previous=

	shift 2
	names=$(printf '%s\n' "$@" | sort -u)
	while [ "$names" != "$previous" ]; do
		previous=$names
		names=$({
			echo "$previous"
			# shellcheck disable=SC2086 # one word for each package
			archive_query depends --important ${previous//$'\n'/:$arch }:"$arch" |
				sed -n 's/^  \(Pre\)\?Depends: <\?\([^:>]*\).*/\2/p' | grep -xE "$pattern" || :
		} | sort -u)
	done
	echo "$names"
}

# archive_unpack DIR PACKAGE:ARCH...: into a tree with a merged /usr, whichever
# layout the packages have.
archive_unpack() (
	local link deb

	mkdir -p "$1"/usr/{bin,lib,sbin}
	cd "$1" || exit
	for link in bin lib sbin; do ln -sfn "usr/$link" "$link"; done
	rm -f ./*.deb
	apt_progress "${APT_GET[@]}" "${ARCHIVE_OPTIONS[@]}" download "${@:2}"
	for deb in ./*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink
		rm "$deb"
	done
)

# kernel_release SERIES ARCH: the newest that is built for it, as uname -r would print it.
kernel_release() {
	local abi release

	while read -r abi; do
		release=$abi-${2/armhf/armmp}
		if archive_has "linux-headers-$release:$2"; then
			echo "$release"
			return
		fi
	done < <(grep -E "^${1//./\\.}([^0-9]|$)" "$ARCHIVE/kernels" | tac)
	die "this Debian has no Linux $1 for $2"
}

# unpack_headers DIR SERIES ARCH: DIR/build then links to the build directory.
unpack_headers() {
	local release names name packages=()

	archive_update
	release=$(kernel_release "$2" "$3")
	say "Fetching the headers of Debian's Linux $release"
	names=$(archive_closure "$3" 'linux-(headers|kbuild|base)-[0-9].*' "linux-headers-$release")
	for name in $names; do
		case $name in
		linux-kbuild-*) packages+=("$name:$HOST_ARCH") ;;
		*-common) packages+=("$name") ;;
		*) packages+=("$name:$3") ;;
		esac
	done
	archive_unpack "$1" "${packages[@]}"
	sed -i "s|/usr/src/|$1&|" "$1/usr/src/linux-headers-$release/Makefile"
	ln -sfn "usr/src/linux-headers-$release" "$1/build"
}

# need_kbuild KDIR [CROSS]: the compiler that the headers name, and the libraries
# of their tools. The -dev packages keep their names from one Debian to the next.
need_kbuild() {
	local gcc

	gcc=$(grep -om 1 'gcc-[0-9]\+' "$1/.kernelvariables")
	need_packages make "$gcc${2:+-$2}" libelf-dev openssl
}
