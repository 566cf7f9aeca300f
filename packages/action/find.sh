#!/usr/bin/env bash
# Tells the later steps of action.yml which dotfmt to run, and where its cache is.
set -euo pipefail

installed_in_project() {
  local folder=$PWD
  until [[ -x $folder/node_modules/.bin/dotfmt ]]; do
    [[ -n $folder ]] || return 1
    folder=${folder%/*}
  done
  echo "$folder/node_modules/.bin/dotfmt"
}

if ! program=$(installed_in_project || command -v dotfmt); then
  program=$GITHUB_ACTION_PATH/dist/fmt.js
  [[ -f $program ]] || (cd "$GITHUB_ACTION_PATH" && npm ci --include=dev --no-audit --no-fund)
  chmod +x "$program"
fi

# Each job and folder saves under its own key, since a key can be saved only once.
place=$(cksum <<<"$GITHUB_WORKFLOW $GITHUB_JOB $PWD")
{
  echo "program=$program"
  echo "cache-home=${XDG_CACHE_HOME:-$HOME/.cache}"
  echo "cache-prefix=dotfmt-$RUNNER_OS-${place%% *}-"
} >>"$GITHUB_OUTPUT"
