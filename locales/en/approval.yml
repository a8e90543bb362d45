approval:
  arrived:
    1: "1 rule arrived from another device, and waits for you. It reads:"
    n: "$1 rules arrived from other devices, and wait for you. They read:"
  more: { 1: and 1 more, n: and $1 more }
  allow: Allow these sites
  changes:
    1: 1 change waits for your approval. Until then, everything runs as before.
    n: $1 changes wait for your approval. Until then, everything runs as before.
  declinedCount: { 1: You declined 1 change., n: You declined $1 changes. }
  review: Review
  title: Waiting for your approval
  declinedTitle: Declined
  from:
    new: New from another of your devices
    device: Changed on another of your devices
    site: Changed on another of your devices
    publisher: Changed by its publisher, {host}
    unknownPublisher: Changed by its publisher
  approve: Approve
  approveAll: Approve all {count}
  approveFound: Approve these {count}
  decline: Decline
  declineAll: Decline all {count}
  declineFound: Decline these {count}
  declined: { 1: Declined. It stays under Sync and sharing., n: Declined $1. They stay under Sync and sharing. }
  exact: Show the exact rule
  exactChange: Show the exact change
  before: Now
  after: If you approve
  followTitle: Before you follow
  notApproved: Approve this rule before you edit it

caution:
  builds: >-
    It builds addresses from the page’s text ({fields}). That can send what you see there, logged in, to someone else.
  articlesBuild: >-
    The article rules build addresses from an article’s text ({fields}). That can send the text to someone else.
  hosts: The addresses name {hosts}.

change:
  reads: Reads {addresses}.
  readsInstead: Reads {addresses} instead of {before}.
  cookies: Begins to use your logins on the site.
  noCookies: No longer uses your logins on the site.
  posts: Sends data to the site, as a form does.
  noPosts: No longer sends data to the site.
  fallbacks: Asks {hosts} when the page fails.
  noFallbacks: No longer asks elsewhere when the page fails.
  headers: "Sends other headers with its requests: {names}."
  secrets: "Sends the site a key that its publisher gives: {names}."
  charset: Reads the page’s letters in another encoding.
  renders: Runs the page’s scripts before reading it.
  noRendering: No longer runs the page’s scripts.
  rendering: Waits for the page, or scrolls it, differently.
  presses: Presses a button on the page, as you.
  noPresses: No longer presses a button on the page.
  steps: "Uses the page, as you: {steps}."
  noSteps: No longer clicks, chooses or types on the page.
  items: Takes other parts of the page as items.
  fieldsAdded: "Also reads from each item: {fields}."
  fieldsRemoved: "No longer reads from each item: {fields}."
  fieldsChanged: "Finds these differently: {fields}."
  detail: "Opens each new item’s page, to read: {fields}."
  noDetail: No longer reads fields from each item’s page.
  next: Finds the next page differently.
  noNext: No longer follows a link to the next page.
  pagesAt: Reads further pages at {address}.
  pages: Reads other pages of the list, or another number of them.
  fullText: Opens each new item’s page, for its full text.
  noFullText: No longer fetches each item’s full text.
  ask: "Asks your model, if it is on for this feed, for: {fields}."
  noAsk: No longer asks your model.
  include: Keeps only items where {conditions}.
  noInclude: No longer keeps only some of the items.
  exclude: Leaves out items where {conditions}.
  noExclude: No longer leaves items out.
  identity: Tells items apart by {fields}.
  watch: "Shows an item again when one of these changes: {fields}."
  changes: Counts other changes as news.
  noWatch: No longer shows an item again when it changes.
  schedule: "Checks at other times: {after} (now: {before})."
  locale: Reads dates and numbers in another language.
  timeZone: Reads dates in another time zone.
  shape: Updates its notes on how the page looks, which repairs go by.
  name: Is called “{name}”.
  category: Moves to another category.
  other: Changes the setting “{key}”.
  articles: Changes how articles are read on {hosts}.
  condition: "{field} {test}"
  negated: not ({condition})
  hasValue: has a value
