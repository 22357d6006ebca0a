# On a tag such as v1.2.3, attaches the C library for each system, and its source, to the release.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  systems:
    uses: ./.github/workflows/systems.yml

  attach:
    needs: systems
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: archives-*
      - name: Gather the archives, which must be of the tag's version
        run: |
          mkdir files
          mv archives-*/cubic-"${GITHUB_REF_NAME#v}"-* files
          cd files
          sha256sum cubic-* >SHA256SUMS
      - run: |
          gh release view "$GITHUB_REF_NAME" >/dev/null ||
            gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" files/* --clobber
