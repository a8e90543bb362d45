add:
  title: Add by address
  address: Address of a page or a feed
  hint: Gleaner finds the page’s own feed, or makes one from its list.
  find: Find
  stage:
    loading: Looking at the page…
    rendering: Running the page’s scripts…
  what: What to follow
  kind:
    feed: The feed at this address
    ownFeed: "The page’s own feed: {name}"
    otherFeed: "The site’s feed: {name}"
    list: The list on the page
    doubtful: Parts of the page
    product: The product’s price and availability
  about:
    feed: { 0: It has no items yet., 1: It has 1 item., n: It has $1 items. }
    ownFeed: { 1: "1 item, as on the page.", n: "$1 items, which match the page’s list." }
    otherFeed:
      1: 1 item. Gleaner did not find it listed on this page.
      n: $1 items. Gleaner did not find them listed on this page.
    list:
      1: 1 item. If this is not the list you want, pick by clicking.
      n: $1 items. If this is not the list you want, pick by clicking.
    doubtful:
      1: 1 item, but this may be no list at all. If it is not what you want, pick by clicking.
      n: $1 items, but this may be no list at all. If it is not what you want, pick by clicking.
    product: You get an item whenever they change.
    sitemaps: Its items are in further files, which the first check reads.
  rendered: The items need the page’s scripts, so each check runs them out of sight.
  noList: Gleaner found no feed and no list on this page. Pick by clicking to show it a headline, or a part to watch.
  logInFirst: If the site shows its list only after a login, log in there and then click Find again.
  notFound: There is no page at this address. Check it for a typing mistake.
  tryHttp: Try without encryption
  followed: You already follow this as “{name}”.
  pick: Pick by clicking
  follow: Follow
  following: You follow “{name}”.

offer:
  covers: This list has a feed of its own.
  follow: Follow it
  followed: You already follow this list’s feed as “{name}”.
  unread: The page names a feed on {site}, which may hold this list.
  read: Check that feed

saved:
  copyUrl: For another feed reader, on any device
  read: Open in the reader
  readHint: See its items in Gleaner
  notify: Notify me
  notifyHint: On this desktop, when there is a new item
