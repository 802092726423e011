name: crawlgate
description: Audits a preview for technical SEO, compares it with a baseline and fails only for what the change broke.
branding:
  icon: search
  color: green

runs:
  using: node24
  main: dist/index.js

inputs:
  # Audit options. None has a default here, since that would override the config file.
  url:
    description: URLs to audit, one a line. Without it, the commit's deployment is looked up.
  directory:
    description: A built site, read as a static host would serve it.
  crawl:
    description: '`false` audits only the URLs named. Default `true`.'
  sitemap:
    description: Audit exactly the pages that this sitemap (a URL or a file) names.
  file:
    description: Audit exactly the pages that this URL list names.
  redirects:
    description: A redirect map in the checkout, with old URLs and their targets. A row that does not hold fails the gate.
  site-url:
    description: The production origin and base path.
  baseline:
    description: What to compare with. `auto` (the default), `none`, a snapshot file, an output folder, a URL or a directory.
  require-baseline:
    description: Fail when there is no baseline to compare with. Default `false`.
  environment:
    description: '`preview` or `production`, instead of detecting it.'
  preview-blocks:
    description: 'A noindex or `Disallow: /` across a preview is deliberate. Default `false`.'
  confirm-on-production:
    description: Do not blame a preview for new errors that production has too. On when `site-url` is set.
  fail-on:
    description: Which new findings fail the gate. `error` (the default), `warning` or `never`.
  min-score:
    description: Fail when the site scores less.
  min-page-score:
    description: Fail when any page scores less.
  max-score-drop:
    description: Fail when the score falls further below the baseline's.
  source:
    description: The checkout, to find the line behind a cause and write fixes in its idiom. By default the workspace, if it holds one.
  traffic:
    description: A Search Console export of pages, to weigh causes by clicks.
  webhook:
    description: A Slack, Discord or other URL to tell of a failed gate or a lower score. Pass it from a secret.
  webhook-format:
    description: '`slack`, `discord` or `json`. By default, the URL decides.'
  model:
    description: A language model that drafts titles, descriptions and alt text. Without it, nothing is sent to one.
  model-url:
    description: The model's OpenAI-compatible endpoint. Not needed for Gemini, Claude or OpenAI's models.
  model-key:
    description: The model's API key, from a secret.
  model-limit:
    description: Ask the model for at most this many texts. 20 by default.
  include:
    description: Audit only paths that match these globs, one a line.
  exclude:
    description: Leave out paths that match these globs, one a line.
  ignore-robots:
    description: Crawl paths that robots.txt disallows. Default `false`.
  external-links:
    description: Check links to other sites too. They never fail the gate. Default false.
  headers:
    description: '`Name: value`, one a line. Sent to the audited origin only, and masked.'
  basic-auth:
    description: '`user:password`. Sent to the audited origin only, and masked.'
  user-agent:
    description: The User-Agent header.
  render:
    description: Load pages in a browser. `always`, `auto` (only empty shells) or, by default, `never`.
  render-timeout:
    description: Seconds for one page to settle. 15 by default.
  vitals:
    description: Measure Core Web Vitals on a sample of pages. Default `false`.
  vitals-profile:
    description: '`mobile`, the default, or `desktop`.'
  vitals-pages:
    description: Paths or URLs to measure beside the sample, one a line.
  vitals-sample:
    description: The most route patterns to measure a page of. 10 by default.
  vitals-runs:
    description: Cold loads of each measured page. 3 by default.
  budgets:
    description: Limits on vitals that fail the gate, one a line, such as `lcp=2500`.
  pagespeed-key:
    description: A PageSpeed Insights key, from a secret. With it, that service measures public pages.
  pagespeed-url:
    description: Another endpoint for PageSpeed Insights.
  browser:
    description: The executable of Chrome, Chromium or Edge. By default it is looked for.
  browser-sandbox:
    description: '`false` runs the browser without its sandbox.'
  shard:
    description: Read only share I of N, as in 1/4, and upload it for a later job with merge.
  merge:
    description: true to finish the audit from this run's shards, or their output folders, one a line.
  max-pages:
    description: Audit at most this many pages. Default 5000.
  concurrency:
    description: Requests in flight at once. Default 16.
  timeout:
    description: Seconds allowed for one request. Default 30.
  retries:
    description: Further tries after a failed request. Default 2.
  max-time:
    description: Stop after this many seconds, with a partial report.
  wait:
    description: Seconds to wait for the host's build (default 600), and then for the site to answer.

  # The Action's own inputs.
  github-token:
    description: The token for GitHub's API.
    default: ${{ github.token }}
  name:
    description: Keeps the baselines, comments and statuses of several sites or matrix jobs apart.
  config:
    description: The config file. Default `crawlgate.config.yml`, `.yaml` or `.json`. It needs no checkout.
  out:
    description: The folder for the report's files. Default `crawlgate-report`, with `name` appended.
  deployment:
    description: Which deployment, commit status or check run announces the site, by its name or a word of it.
  on-no-preview:
    description: '`fail` or `skip` when the host builds no preview of the commit.'
    default: fail
  baseline-name:
    description: Compare with the baseline that is saved under this `name`, instead of this step's own.
  save-baseline:
    description: '`auto` saves an audit of a commit on the default branch as the baseline. Or `true`, or `false`.'
    default: auto
  accept-label:
    description: A pull request with this label has its regressions accepted. Empty turns that off.
    default: crawlgate-accept
  comment:
    description: When to comment on the pull request. `always`, `on-change` or `never`.
    default: always
  suggestions:
    description: Post safe one-line repairs as review suggestions.
    default: 'false'
  commit-status:
    description: '`auto` sets a commit status on deployment, dispatch and `workflow_run` events. Or `true`, or `false`.'
    default: auto
  issue:
    description: '`true` keeps one tracking issue for regressions on the default branch.'
    default: 'false'
  mode:
    description: "`audit`, or `comment` to post the report of a fork's run from a `workflow_run` workflow."
    default: audit

outputs:
  verdict:
    description: '`pass`, `fail`, `error` when no audit could be made, or `skipped` when there was nothing to audit.'
  score:
    description: The site's score, from 0 to 100.
  grade:
    description: The site's grade, from A to F.
  score-delta:
    description: The score less the baseline's. Empty with no baseline.
  new-errors:
    description: How many new findings are errors.
  new-warnings:
    description: How many new findings are warnings.
  fixed:
    description: How many of the baseline's findings are gone.
  lost:
    description: How many search pages of the baseline are lost.
  unverified:
    description: How many search pages of the baseline could not be checked.
  report-path:
    description: The path of `report.json`. `report.md` and `report.html` are beside it.
  snapshot-path:
    description: The path of the snapshot, which can serve as a `baseline`. Empty after a partial audit.
