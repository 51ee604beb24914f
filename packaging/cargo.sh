#!/bin/sh
# Runs cargo with the processor pinned, whatever RUSTFLAGS and TARGET_CPU say. The Makefile and CMake use it.
set -eu
cd "$(dirname "$0")/.."
cargo=${CARGO:-cargo}

case $("$cargo" -vV | sed -n 's/^host: //p') in
x86_64-*)
    export TARGET_CPU=x86-64-v3
    # Either variable replaces the flags in .cargo/config.toml. The last target-cpu wins.
    if [ -n "${CARGO_ENCODED_RUSTFLAGS:-}" ]; then
        CARGO_ENCODED_RUSTFLAGS=$(printf '%s\037-C\037target-cpu=%s' "$CARGO_ENCODED_RUSTFLAGS" "$TARGET_CPU")
    else
        unset CARGO_ENCODED_RUSTFLAGS
    fi
    if [ -n "${RUSTFLAGS+set}" ]; then RUSTFLAGS="$RUSTFLAGS -C target-cpu=$TARGET_CPU"; fi
    ;;
aarch64-*) export TARGET_CPU=armv8-a ;;
*)
    echo "Surebox needs cargo, on x86-64 or AArch64" >&2
    exit 1
    ;;
esac
exec "$cargo" "$@"
