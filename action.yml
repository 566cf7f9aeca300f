name: dotfmt
description: Check that files are formatted, and mark those that are not in the pull request
inputs:
  working-directory:
    description: The folder to run in.
    default: .
  paths:
    description: Files, folders or globs to check, one on each line. By default, all that the config takes.
    default: ""
  since:
    description: Check only the files that have changed since the branch left this ref.
    default: ""
  cache:
    description: Set to false to neither restore nor save dotfmt's cache.
    default: "true"
runs:
  using: composite
  # No expression stands in a `run`, where its value would be read as shell code.
  steps:
    - id: find
      name: Find dotfmt
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      run: bash "$GITHUB_ACTION_PATH/packages/action/find.sh"
    - id: restore
      name: Restore the cache
      if: inputs.cache == 'true'
      uses: actions/cache/restore@v4
      with:
        path: ${{ steps.find.outputs.cache-home }}/dotfmt
        key: ${{ steps.find.outputs.cache-prefix }}${{ github.sha }}
        restore-keys: ${{ steps.find.outputs.cache-prefix }}
    - name: Check
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      env:
        DOTFMT_PROGRAM: ${{ steps.find.outputs.program }}
        DOTFMT_PATHS: ${{ inputs.paths }}
        DOTFMT_SINCE: ${{ inputs.since }}
        XDG_CACHE_HOME: ${{ steps.find.outputs.cache-home }}
      run: bash "$GITHUB_ACTION_PATH/packages/action/check.sh"
    # A failed check has still learnt which of the other files are formatted.
    - name: Save the cache
      if: always() && steps.restore.outcome == 'success' && steps.restore.outputs.cache-hit != 'true'
      uses: actions/cache/save@v4
      with:
        path: ${{ steps.find.outputs.cache-home }}/dotfmt
        key: ${{ steps.find.outputs.cache-prefix }}${{ github.sha }}
