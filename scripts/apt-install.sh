#!/usr/bin/env bash
# Installs Debian packages where that needs no password, and fails quietly elsewhere.
set -euo pipefail

command -v apt-get >/dev/null
as_root=(env DEBIAN_FRONTEND=noninteractive)
if [[ $(id -u) != 0 ]]; then
  sudo -n true 2>/dev/null
  as_root=(sudo -n "${as_root[@]}")
fi
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" apt-get install -qqy --no-install-recommends "$@"
