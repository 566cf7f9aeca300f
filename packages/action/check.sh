#!/usr/bin/env bash
# The check of action.yml. Its inputs come in the environment, and each stays one argument.
set -euo pipefail

arguments=(--check --reporter github)
[[ -z $DOTFMT_SINCE ]] || arguments+=("--since=$DOTFMT_SINCE")
arguments+=(--)
while read -r path; do
  [[ -z $path ]] || arguments+=("$path")
done <<<"$DOTFMT_PATHS"

exec "$DOTFMT_PROGRAM" "${arguments[@]}" </dev/null
