# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # system_guest sets $root
# Debian's Node.js for the guest, with an LCD library from npm. Source tests/qemu/system.sh first.

NODE_MODULES=(raspberrypi-liquid-crystal@1.20.0 i2c-bus@5.2.3 sleep@6.3.0 nan@2.22.2 bindings@1.5.0
	file-uri-to-path@1.0.0)

# node_addon OUTPUT SOURCE...: what node-gyp would do on the guest itself.
node_addon() {
	mkdir -p "${1%/*}"
	aarch64-linux-gnu-g++ -std=gnu++20 -w -shared -fPIC -I nan -I "$headers/usr/include/node" \
		-idirafter "$headers/usr/include" -o "$@"
}

build_node_modules() {
	local headers

	need_packages g++-aarch64-linux-gnu
	headers=$("$TOP/tests/qemu/packages.sh" libnode-dev libuv1-dev)
	# Debian's Node.js loads these at its start.
	archive_unpack "$1/builtins" node-{acorn,cjs-module-lexer,undici}
	quietly npm install --ignore-scripts --no-audit --no-fund --prefix "$1" "${NODE_MODULES[@]}"
	cd "$1/node_modules" || return
	node_addon i2c-bus/build/Release/i2c.node i2c-bus/src/i2c.cc
	node_addon sleep/build/Release/node_sleep.node sleep/*.cc
}

add_node() {
	local dir

	command -v npm >/dev/null || die "this needs npm"
	dir=$ARCHIVE/node-$(digest <"${BASH_SOURCE[0]}")
	once "$dir" build_node_modules "$dir"
	guest_install "$root" nodejs
	cp -r "$dir/node_modules" "$root"
	cp -r "$dir/builtins/usr/share/nodejs" "$root/usr/share"
}
