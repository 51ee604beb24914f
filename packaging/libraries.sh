#!/bin/sh
# Usage: libraries.sh ARCHIVE VERSION DIRECTORY
#
# Makes the libraries to install from cargo's static one. They export only sbx_*, so they clash with no
# other Rust library or libm. The SONAME is set here so that cargo's own shared library needs no links.
set -eu
archive=$1 version=$2 out=$3
major=${version%%.*}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# For flags such as -ffast-math, compilers link start-up code that changes the arithmetic of the whole host program.
adds_start_file() { "$@" -shared -### /dev/null 2>&1 | grep -Eq 'crtfastmath|crtprec'; }
# shellcheck disable=SC2086 # The lists of options are meant to be split.
if adds_start_file ${CC:-cc} ${LDFLAGS:-}; then
    words='' culprit=''
    for word in ${CC:-cc} ${LDFLAGS:-}; do
        words="$words $word"
        if adds_start_file $words; then culprit=${culprit:-$word}; else culprit=''; fi
    done
    case " ${LDFLAGS:-} " in *" $culprit "*) variable=LDFLAGS ;; *) variable=CC ;; esac
    echo "error: \`$culprit\` in $variable would make libsurebox change the arithmetic of every program that loads it." \
        "Build Surebox without it." >&2
    exit 1
fi

mkdir -p "$out"
rm -f "$out"/libsurebox.*

grep -v '^ \*' "$(dirname "$0")/../include/surebox.h" | grep -o 'sbx_[a-z0-9_]*(' | tr -d '(' >"$work/exports"

# shellcheck disable=SC2046,SC2086 # The lists of options are meant to be split.
if [ "$(uname -s)" = Darwin ]; then
    ${CC:-cc} ${LDFLAGS:-} -dynamiclib -o "$out/libsurebox.$version.dylib" -Wl,-dead_strip \
        -install_name "@rpath/libsurebox.$major.dylib" -current_version "$version" \
        $(sed 's/.*/-Wl,-u,_& -Wl,-exported_symbol,_&/' "$work/exports") "$archive"
    ln -s "libsurebox.$version.dylib" "$out/libsurebox.$major.dylib"
    ln -s "libsurebox.$major.dylib" "$out/libsurebox.dylib"
    cp "$archive" "$out/libsurebox.a"
else
    roots=$(sed 's/^/-u /' "$work/exports")
    echo '{ global: sbx_*; local: *; };' >"$work/version-script"
    # nodelete: idle pool threads still run the library's code after dlclose.
    ${CC:-cc} ${LDFLAGS:-} -shared -o "$out/libsurebox.so.$version" -Wl,-soname,"libsurebox.so.$major" \
        -Wl,--version-script="$work/version-script" -Wl,--gc-sections,--strip-debug,-z,nodelete,-z,defs,-z,relro,-z,now \
        $roots "$archive" -lm -lpthread -ldl
    ln -s "libsurebox.so.$version" "$out/libsurebox.so.$major"
    ln -s "libsurebox.so.$major" "$out/libsurebox.so"

    if ${LD:-ld} -r --gc-sections --force-group-allocation $roots "$archive" -o "$work/surebox.o" &&
        ${OBJCOPY:-objcopy} --keep-global-symbols="$work/exports" --strip-debug -R .llvmbc -R .llvmcmd "$work/surebox.o"; then
        ${AR:-ar} rcs "$out/libsurebox.a" "$work/surebox.o"
    else
        echo "note: without GNU ld and objcopy, libsurebox.a keeps its internal symbols" >&2
        cp "$archive" "$out/libsurebox.a"
    fi
fi
