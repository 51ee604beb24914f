#!/bin/sh
# Runs cargo with the processor pinned, whatever RUSTFLAGS, CFLAGS and TARGET_CPU say. The Makefile and CMake use it.
set -eu
cd "$(dirname "$0")/.."
cargo=${CARGO:-cargo}

host=$("$cargo" -vV | sed -n 's/^host: //p')
case $host in
x86_64-*)
    export TARGET_CPU=x86-64-v3
    # The same level, spelt so that GCC before 11 knows it.
    c_pin="-march=x86-64 -mavx2 -mfma -mbmi -mbmi2 -mlzcnt -mmovbe -mf16c"
    # Either variable replaces the flags in .cargo/config.toml. The last target-cpu wins.
    if [ -n "${CARGO_ENCODED_RUSTFLAGS:-}" ]; then
        CARGO_ENCODED_RUSTFLAGS=$(printf '%s\037-C\037target-cpu=%s' "$CARGO_ENCODED_RUSTFLAGS" "$TARGET_CPU")
    else
        unset CARGO_ENCODED_RUSTFLAGS
    fi
    if [ -n "${RUSTFLAGS+set}" ]; then RUSTFLAGS="$RUSTFLAGS -C target-cpu=$TARGET_CPU"; fi
    ;;
aarch64-*) export TARGET_CPU=armv8-a && c_pin=-march=armv8-a ;;
*)
    echo "Surebox needs cargo, on x86-64 or AArch64" >&2
    exit 1
    ;;
esac

# core-math puts the user's flags after TARGET_CPU, and those for one target last. Setting them only
# when needed lets plain cargo share the build.
target=$(echo "$host" | tr .- __)
if env | grep -Eq "^(HOST_)?(CC|CFLAGS|CPPFLAGS)(_$target)?=.*-m(arch|cpu)="; then
    export "CFLAGS_$target=$(printenv "CFLAGS_$target" || true) $c_pin"
fi
exec "$cargo" "$@"
