name: hull2d
description: Check a planar convex hull with the gate, or fuzz it in a campaign.
inputs:
  candidate:
    description: The command that answers the gate's requests. The action needs this or fuzz-program.
    default: ''
  options:
    description: Further options of the gate, split at blanks and line breaks.
    default: --seed 1
  fuzz-seconds:
    description: The length of a campaign. With it, one runs on the candidate after the gate.
    default: ''
  fuzz-program:
    description: A libFuzzer program built with hull2d::check. The campaign is then on that, for 600 seconds unless given.
    default: ''
  results:
    description: The folder for reports and failing cases. The campaign keeps its state in campaign/.
    default: hull2d-results
  archive:
    description: A file or URL with the commands. Without it they come from the release, or from a build.
    default: ''
runs:
  using: composite
  steps:
    - if: inputs.candidate != ''
      shell: bash
      env:
        ARCHIVE: ${{ inputs.archive }}
        RELEASE: ${{ github.action_ref && format('{0}/{1}/releases/download/{2}', github.server_url, github.action_repository, github.action_ref) }}
      run: TOOLS=$RUNNER_TEMP/hull2d-tools "$GITHUB_ACTION_PATH/.github/action/get-tools"
    - shell: bash
      env:
        CANDIDATE: ${{ inputs.candidate }}
        OPTIONS: ${{ inputs.options }}
        FUZZ_PROGRAM: ${{ inputs.fuzz-program }}
        FUZZ_SECONDS: ${{ inputs.fuzz-seconds }}
        RESULTS: ${{ inputs.results }}
      run: TOOLS=$RUNNER_TEMP/hull2d-tools "$GITHUB_ACTION_PATH/.github/action/check"
