# Checks the records, reports what a pull request changes, and publishes the site from the default branch.
name: Omega Site

env:
  # Where pip installs Omega Site from: a wheel kept in this repository (vendor/omega_site-0.4.0-py3-none-any.whl),
  # or git+https://YOUR-SERVER/omega-site.git@TAG. Omega Site is not on PyPI: do not write its bare name.
  OMEGA_SITE_SOURCE: ""
  # The folder that has mkdocs.yml.
  PROJECT: "."

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    if: github.event_name == 'pull_request' || github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
    env:
      BASE: origin/${{ github.base_ref }}...
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          # A private submodule also needs a `token` that can read it.
          submodules: recursive
          lfs: true
      - uses: actions/setup-python@v7
        with:
          python-version: "3.12"
      - name: Install Omega Site
        run: python -m pip install "${OMEGA_SITE_SOURCE:?Set it at the top of .github/workflows/omega-site.yml}"
      - name: Check the records
        run: omega-site check "$PROJECT" --format github
      - name: Build the site
        run: omega-site build "$PROJECT" --site-dir "$RUNNER_TEMP/site"
      - name: Report the changes
        if: github.event_name == 'pull_request'
        run: |
          omega-site diff "$BASE" --path "$PROJECT" --format html --output changes.html
          omega-site diff "$BASE" --path "$PROJECT" --format markdown --output changes.md
          cat changes.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: github.event_name == 'pull_request'
        with:
          name: changes
          path: changes.html
      - name: Comment on the pull request
        if: github.event_name == 'pull_request'
        # A pull request from a fork may not comment. The summary has the same text.
        continue-on-error: true
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ github.event.pull_request.number }}
          # Every workflow comments under the same name, so this one knows its own comment by its first line.
          MARK: <!-- omega-site ${{ env.PROJECT }} -->
          OWN: .[] | select(.user.login == "github-actions[bot]" and (.body | startswith(env.MARK))) | .id
        run: |
          { echo "$MARK"; cat changes.md; } > comment.md
          issues="repos/$GITHUB_REPOSITORY/issues"
          ids=$(gh api --paginate "$issues/$NUMBER/comments" --jq "$OWN")
          if [ -n "$ids" ]; then
            gh api --silent --method PATCH "$issues/comments/$(echo "$ids" | tail -n 1)" --field body=@comment.md
          else
            gh api --silent --method POST "$issues/$NUMBER/comments" --field body=@comment.md
          fi
      - name: Fail if anything worsens
        if: github.event_name == 'pull_request'
        run: omega-site diff "$BASE" --path "$PROJECT" --fail-on worse
      - uses: actions/upload-pages-artifact@v5
        if: github.event_name == 'push'
        with:
          path: ${{ runner.temp }}/site

  # A Pages site can be PUBLIC even when its repository is private. Check its visibility before you turn Pages on
  # (Settings > Pages > Source: GitHub Actions), or replace this job with a copy to your intranet.
  publish:
    if: github.event_name == 'push'
    needs: check
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v5
