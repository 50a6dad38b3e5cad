#!/bin/sh
# Starts the native program where this machine can run it, and otherwise the same program on the .NET runtime.
# The native one needs a processor with AVX2, and a C library no older than that of the machine that built it.
here=$(command -p readlink -f "$0")
here=${here%/*}
if (ulimit -c 0 && "$here/reneel.native" --version || exit) > /dev/null 2>&1 < /dev/null; then
  exec "$here/reneel.native" "$@"
fi
exec "$here/reneel.managed" "$@"
