editor:
  newTitle: New rule
  back: Back to the feeds
  gone: This feed has been deleted
  deletedMeanwhile: This feed was deleted while you were editing it. Your changes are still here, and saving brings it back.
  repairedMeanwhile: Gleaner repaired this feed while you were editing it.
  changedMeanwhile: This feed was changed while you were editing it.
  keepsBoth: Your changes are still here, and saving keeps both. Where both changed the same thing, yours counts.
  showBoth: Show both in the form
  discard: Discard my changes
  discarded: Discarded your changes.
  changeOnPage: Change by clicking
  save: Save
  saved: Saved “{name}”.
  form: Form
  json: JSON
  jsonLabel: The rule as JSON
  jsonHint: Fallbacks, steps, tables, requests and the rest of the rule language go here.
  mendInJson: "{problems}\nSwitch to JSON to mend this."
  address: Address
  category: Category
  copy: Copy rule
  copied: Copied. It can be pasted into “Import rules”.
  saveFile: Save as a file
  whatIsNews: What counts as news
  watch: Show an item again when one of these changes
  identity: Tell items apart by these (by default, the link)
  advanced: "Advanced: selectors"
  itemsHint: CSS, XPath or JSONPath. Leave it empty if the address is a feed or a sitemap.
  furtherInJson: "More in the JSON: {keys}"
  readAs: Read as
  reading:
    automatic: Automatic
    text: Text
    ownText: Own text
    html: Inner HTML
    outerHtml: Outer HTML
    link: Link
    image: Image
    number: Number
    boolean: Yes or no
    date: Date
    enclosure: Attachment
    pageUrl: Page address
  attribute: Attribute
  required: Required
  newField: Name of a new field
  locale: Language of dates and numbers
  localeDefault: The page’s
  timeZone: Time zone
  timeZoneDefault: This device’s
  loading: Fetching the page…
  reloadPage: Fetch the page again
  previewWaits: The items show here once the rule has an address and nothing is marked in red.
  filteredOut: { 1: (1 more is filtered out), n: ($1 more are filtered out) }
  follows:
    1: This page leads to 1 further document, which a check reads too.
    n: This page leads to $1 further documents, which a check reads too.
  saveCase: Save as a test case
  caseSaved: “gleaner test” re-checks this file. It holds the whole page, so keep it private if you were logged in.

filter:
  include: Keep only items where all of these hold
  exclude: Leave out items where any of these holds
  add: Add a condition
  remove: Remove this condition
  field: Field
  anyText: Title or summary
  comparison: Comparison
  contains: contains
  containsAny: contains one of
  equals: is
  matches: matches the pattern
  above: is above or after
  below: is below or before
  value: Value

versions:
  title: { 1: 1 earlier version, n: $1 earlier versions }
  differs: differs in {keys}
  same: the same as now
  restore: Restore
  restored: Restored the earlier version.

fetching:
  title: Getting the page
  cookies: Use my logins on this site (cookies)
  fullText: Fetch each new item’s full text, for offline reading and for feed URLs
  render: Run the page’s scripts first
  waitFor: Wait for (selector)
  delay: Wait (seconds)
  scroll: Times to scroll
  press: “Load more” button (selector)
  presses: Times to press it
  pageUrl: Address of further pages, if no link leads there
  pageLimit: Pages at most
