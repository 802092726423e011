name: Release

on:
  release:
    # Unlike `published`, this leaves out pre-releases.
    types: [released]

permissions: {}

concurrency: release

jobs:
  ci:
    uses: ./.github/workflows/ci.yml
    permissions:
      contents: read

  move-major-tag:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - name: Point the major tag, such as v1, at this release
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          version="v$(jq -r .version package.json)"
          if [ "$TAG" != "$version" ]; then
            echo "::error::The release is tagged $TAG, but package.json says $version."
            exit 1
          fi
          major="${TAG%%.*}"
          newest="$(git tag --list "$major.*" --sort=version:refname | grep -v -e - | tail -n 1)"
          if [ "$TAG" != "$newest" ]; then
            echo "::notice::$major stays where it is, because $newest is newer than $TAG."
            exit 0
          fi
          git tag --force "$major" "$GITHUB_SHA"
          git push --force origin "refs/tags/$major"
