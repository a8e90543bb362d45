panel:
  title: Make a feed
  titleEditing: Change the feed
  redo: Redo
  move: Move to the other side
  close: Close (Esc)
  surface: The page. Arrow keys move over it, and Enter picks.
  surfaceKeys: Arrow keys move over the page · Enter picks · Tab goes to the panel
  effect:
    add: Add this
    reject: Leave this out
  found: { 1: 1 item found, n: $1 items found }
  proposalHint: Is this the list you want? Save it, or click a headline of another.
  clicksHint: Click what is missing to add it, or a highlighted item to leave it out.
  empty:
    heading: Click a headline
    hint: One is enough. Gleaner finds the others like it.
  browse:
    heading: The page is yours
    hint: Open the list you want. Gleaner notes the tabs, menus and searches that lead to it, and repeats them at each check.
  field:
    heading: "Click to pick: {field}"
    hint: Choose it in any one of the highlighted items.
  next:
    heading: Click the link to the next page
    hint: It is usually below the list.
  region:
    heading: Click the part to watch
    hint: You get an item whenever it changes.
  watching:
    heading: Watching this part
    hint: You get an item whenever it changes. Make it wider or narrower, or click another part.
  rejection:
    noList: That did not give a list. Try clicking a headline.
    outsideItem: That is outside the items. Click inside a highlighted one.
    noLink: That is not a link. Click the link that leads to older items.
    noOtherSize: The items cannot be changed any further that way.
  usePage: Use the page
  resume: Go on picking
  watchRegion: Watch a region
  otherList: Another list
  otherListHint: Showing list {shown} of {count}
  scope:
    label: How much of the page
    section: "This section: {count}"
    stories: "All stories: {count}"
  leftOut: "Left out: {count} marked “{label}”"
  keepLabelled: Bring back
  wider: Wider
  narrower: Narrower
  reset: Start over
  fields: Fields
  repick: "Pick again: {field}"
  removeField: Remove {field}
  addField: Add a field
  pageLimit: { 1: not followed, n: up to $1 }
  ownField: Your own field, such as Venue
  pickOwnField: Pick it
  filter:
    toggle: Filter
    include: Only items that mention
    includeExample: ferry, town hall
    exclude: Not those that mention
    excludeExample: sold out
    hint: Put commas between words. Any one counts.
    others: { 1: 1 more condition from the editor applies too., n: $1 more conditions from the editor apply too. }
    kept: "{kept} of {count} kept"
    none: Nothing on the page passes the filter right now. You can still save the feed, and get the items that do as they appear.
  fullText: Full text
  fullTextHint: Fetch the whole article behind each new item, to read it offline or in your own reader
  fullTextElsewhere: Some items lead to other sites, such as {site}. The reader asks you before it fetches their text.
  covered: You already follow this page as “{name}”.
  coveredBy: You already follow this page in {count} feeds.
  feedToChange: Feed to change
  feedWithExample: "{name} (“{title}”)"
  changeIt: Change it
  inFrame: The list may be in a frame from {site}. Make the feed there.
  openFrame: Open the frame’s page
  refused: Gleaner needs your permission to check {site} while this tab is closed.
  allowInToolbar: To be asked again, choose “Make a feed from this page” in the toolbar.
  proof:
    checking: Testing the feed as it will run…
    same: "Tested: it works with this tab closed."
    some:
      1: "Tested: with this tab closed, a check finds 1 item."
      n: "Tested: with this tab closed, a check finds $1 items."
    differs: >-
      Opened afresh, this address shows other items than these. The feed will follow those. If you clicked your way to
      this list, reload the page and do so again under “Use the page”.
    replaying: Testing the steps on a fresh copy of the page…
    replayed: "Tested: the steps lead to these items. Each check repeats them out of sight."
    collected:
      1: "Tested: each check scrolls through the list, and finds 1 item."
      n: "Tested: the page draws only part of this list at a time. Each check scrolls through it, and finds $1 items."
    rendering: These items appear only once the page’s scripts have run. Testing that…
    rendered: "Tested: the items need the page’s scripts, so each check runs them out of sight."
    unseen: >-
      Opened afresh, this address does not show these items, even with its scripts. If you clicked your way to this
      list, reload the page and do so again under “Use the page”.
    failed: The feed could not be tested. {reason}
  skipped:
    acts: “{label}” looks as if it changes something, so checks will not repeat it.
    private: Passwords, payments and personal details are never recorded.
    notSearch: Only what you type in a search or filter box is recorded.
    leavesSite: “{label}” leads to another site, so checks will not repeat it.
    tooMany: A feed takes {limit} steps at most. Remove some, or reload the page and take a shorter way.
  robots:
    pages: >-
      The robots.txt of {site} closes this list’s further pages to programs, so checks read only the first. The site’s
      settings under Feeds can override that.
    fullText: >-
      The robots.txt of {site} closes items’ own pages to programs, so checks cannot fetch their full text. The site’s
      settings under Feeds can override that.
  save: Save feed
  saveChanges: Save changes
  saving: Saving…
  saved: “{name}” is saved. Gleaner checks it with this tab closed, and counts new items on its toolbar button.
  done: Done

articlePanel:
  title: Fix the article
  click:
    content: Click the article’s text
    remove: Click what to remove
    title: Click the headline
    authors: Click the author
    published: Click the date
    image: Click the main picture
  part:
    content: This is the body
    remove: Remove this
    title: This is the title
    authors: This is the author
    published: This is the date
    image: This is the picture
  none: No article was found. Click its text to show where it is.
  takeBack: Take back “{part}”
  bodyHint: Only if the preview misses the text. What you click is kept whole, with anything else that is in it.
  byPosition: >-
    A part that you removed can only be found by its position, so other articles will lose whatever they have in that
    place. Undo it, unless they all have this part there.
  section: Only for pages under {section}
  save: Save for {site}
  saved: Articles on {site} will be read this way from now on.
