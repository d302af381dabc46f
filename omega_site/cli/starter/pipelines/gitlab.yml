# Checks the records, reports what a merge request changes, and publishes the site from the default branch.
variables:
  # Where pip installs Omega Site from: a wheel kept in this repository (vendor/omega_site-0.4.0-py3-none-any.whl),
  # or git+https://YOUR-SERVER/omega-site.git@TAG. Omega Site is not on PyPI: do not write its bare name.
  OMEGA_SITE_SOURCE: ""
  # The folder that has mkdocs.yml.
  PROJECT: "."
  GIT_DEPTH: "0"
  GIT_SUBMODULE_STRATEGY: recursive

workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH

default:
  image: python:3.12
  before_script:
    - python -m pip install "${OMEGA_SITE_SOURCE:?Set it at the top of .gitlab-ci.yml}"

check:
  stage: test
  script:
    - omega-site check "$PROJECT" --format gitlab > code-quality.json
  artifacts:
    when: always
    reports:
      codequality: code-quality.json
  rules:
    - when: on_success

changes:
  stage: test
  script:
    # A merged-results pipeline runs on the request merged into its target, so the target's commit is the base. Other
    # pipelines leave that variable empty, and start from the commit at which the branch left the target.
    - omega-site diff "${CI_MERGE_REQUEST_TARGET_BRANCH_SHA:-$CI_MERGE_REQUEST_DIFF_BASE_SHA}" --path "$PROJECT" --format html --output changes.html
    - omega-site diff "${CI_MERGE_REQUEST_TARGET_BRANCH_SHA:-$CI_MERGE_REQUEST_DIFF_BASE_SHA}" --path "$PROJECT" --fail-on worse
  artifacts:
    when: always
    expose_as: Review of changes
    paths: [changes.html]
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"

# Without access control, anyone who reaches the server can read a Pages site. Check it (Settings > General >
# Visibility), or replace this job with a copy to your intranet.
pages:
  stage: deploy
  script:
    - omega-site build "$PROJECT" --site-dir public
  artifacts:
    paths: [public]
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
