feeds:
  none: No feeds yet
  noneHint: Open a page with a list, click Gleaner’s toolbar button and choose “Make a feed from this page”.
  showMe: Show me how
  writeRule: Write a rule
  export: Export rules
  refresh: Refresh
  pause: Pause
  resume: Resume
  edit: Edit
  delete: Delete
  deleted: Deleted “{name}”.
  paused: Paused
  waiting: Not approved
  checking: Checking…
  neverChecked: Not checked yet
  checked: "Checked {when}: {outcome}"
  stumbled: "Check failed {when}: {reason}"
  failed: Check failed {when}
  counts: "{unread} of {total} unread"
  allowSite: Allow {site}
  openPage: Open the page
  pickAgain: Pick again
  tryAgain: Try again
  editFeed: Edit the feed
  more: More actions
  moreFor: Actions for {name}
  rename: Rename…
  renameTitle: Rename the feed
  renamed: Renamed to “{name}”.
  move: Move to a category…
  moveTitle: Move “{name}”
  noCategory: No category
  newCategory: New category…
  categoryName: Name of the new category
  logTitle: Recent checks of “{name}”

feedList:
  search: Search feeds
  category: Filter by category
  everyCategory: All categories
  health: Filter by health
  groups:
    all: All
    attention: Needs attention
    warning: Warnings
    resting: Not running
    fine: Fine
  sorts:
    name: By name
    site: By site
    health: Trouble first
    unread: Most unread first
    news: Latest news first
    quiet: Longest quiet first
    alerts: With alerts first
    added: Last added first
  count: { 0: No feeds are listed., 1: 1 feed is listed., n: $1 feeds are listed. }
  noMatch: No feeds match
  showAll: Show all feeds
  otherSites: Other sites with settings
  find: Find a feed
  hasWarning: Has a warning
  inTrouble: { 1: 1 needs attention, n: $1 need attention }

health:
  attentionTitle: “{name}” needs your attention
  manyTitle: Several feeds need your attention
  repairedTitle: “{name}” was repaired
  repaired: The rule no longer fitted the page, so Gleaner found the list again. Check that the items look right.
  listFound: This address is a page and not a feed, so Gleaner follows its main list. Check that the items look right.
  keepList: They are right
  keep: Keep the repair
  undo: Undo the repair
  addFields: Add to the feed
  dismissNote: Dismiss
  storageTitle: Gleaner cannot store new items
  storage: New items cannot be stored, probably because the disk is full. Free some space, and they will come.

runs:
  title: Recent checks
  log: Log
  counts: "{found} found, {added} new"
  offline: waiting for a connection
  found: { 0: Found no items., 1: Found 1 item., n: Found $1 items. }
  foundOnPages: { 0: Found no items on $2 pages., 1: Found 1 item on $2 pages., n: Found $1 items on $2 pages. }
  added: { 0: Nothing is new., 1: 1 is new., n: $1 are new. }
  changed: { 0: Nothing is new or has changed., 1: 1 is new or has changed., n: $1 are new or have changed. }
  filtered: { 1: Your filters left out 1 item., n: Your filters left out $1 items. }
  unchanged: The page has not changed.
  repaired: Gleaner changed the rule to fit the page.
  noConnection: There was no connection, so the check was put off.
  failed: The check failed.
  details: Details
  detailsOf: Details of the check of {time}
  columns:
    stage: Step
    result: Result
    time: Time
  stages:
    load: Loading
    render: Running the page’s scripts
    extract: Reading the items
    judge: Checking that they look right
    repair: Looking for a better rule
    identify: Comparing with known items
    filter: Applying your filters
    enrich: Adding full text and details
  units:
    pages: { 1: 1 page, n: $1 pages }
    items: { 1: 1 item, n: $1 items }
    rules: { 0: None found, 1: 1 found, n: $1 found }
    news: { 1: 1 new, n: $1 new }
    kept: { 1: 1 kept, n: $1 kept }
  stopped: Failed here
  milliseconds: $1 ms

site:
  title: Settings for {host}
  robots: Obey robots.txt for further pages and for items’ own pages
  delay: Seconds between requests
  granted: Gleaner may read this site.
  notGranted: Gleaner may not read this site.
  revoke: Withdraw permission
  grant: Give permission
  articleCount: { 1: 1 article rule, n: $1 article rules }
  articles: Article rules (JSON)
  articlesHint: To make one by clicking, open an item in the reader and choose “Fix by clicking”.
  headers: Extra request headers
  headersHint: "One to a line, such as Accept-Language: de"

secrets:
  title: Secret headers
  about: For a token or key. They stay on this device, and go to one address alone.
  name: Header
  value: Secret value
  target: Send it to
  everyFeed: "{origin}, for every feed"
  oneFeed: "{origin}, for “{name}” only"
  absentFeed: "{origin}, for a feed that is deleted or not followed"
  add: Add a secret header
  remove: Remove this secret header
  forbidden: The browser sets this header itself. To send a cookie, log in to the site.
  misplaced: These headers are synced and exported. Add “{name}” as a secret header instead.
  imported: The secret header “{name}” stays on this device, in the site’s settings.

import:
  open: Import rules
  about: >-
    Gleaner’s own rules, OPML, FreshRSS, html2rss, RSS-Bridge, Web Scraper, Feed me up Scotty, or a list of addresses.
    You can also drop a file on this page.
  choose: Choose a file
  paste: Or paste text
  pageAddress: The address of the page that these rules are for
  recognised: Read as {format}. The browser will ask you to allow these sites.
  rules: Rules
  site: Site settings
  failed: "{reason}\nNothing was imported or changed."
  effect:
    new: New
    changed: Replaces yours
    same: Already here
    leftOut: Left out
  chosen: "{chosen} of {count} selected"
  confirm: { 0: Import site settings, 1: Import 1 rule, n: Import $1 rules }
  done: { 0: Imported the site settings., 1: Imported 1 rule., n: Imported $1 rules. }

ruleList:
  search: Search by name or address
  found: "{found} of {count} match"

bulk:
  choose: Select {name}
  all: Select all
  none: Clear the selection
  chosen: { 1: 1 selected, n: $1 selected }
  refresh: Check the selected now
  pause: Stop checking the selected
  resume: Go on checking the selected
  alerts: Choose alerts for the selected
  delete: Remove the selected
  deleted: { 1: Deleted 1 feed., n: Deleted $1 feeds. }
  deleting: { 1: Deleting 1 feed…, n: Deleting $1 feeds… }
  deletingProgress: Deleted {done} of {count} feeds…
  restoring: { 1: Restoring 1 feed…, n: Restoring $1 feeds… }
  restoringProgress: Restored {done} of {count} feeds…
  move: Move
  moved: { 1: Moved 1 feed., n: Moved $1 feeds. }
  progress: "{done} of {count} checked"
  stop: Stop
