popup:
  refresh: Refresh now
  manage: Manage feeds
  openReader: Open reader
  moreAiling: { 1: 1 more feed needs attention, n: $1 more feeds need attention }
  showMore: Show $1 more
  showFewer: Show fewer
  showMoreFeeds: Show more feeds
  siteFeeds: Feeds from this site
  following: You follow “$1”
  edit: Edit “$1”
  moreFeeds: { 1: 1 more feed from this site, n: $1 more feeds from this site }

items:
  markRead: Mark as read
  markUnread: Mark as unread
  markAllRead: Mark all as read
  marking: Marking as read… $1 so far.
  stop: Stop
  markedRead: { 1: Marked 1 item as read., n: Marked $1 items as read. }
  caughtUp: Nothing here is unread.
  showOlder: Show older items
  star: Star
  search: Search
  states:
    all: All
    unread: Unread
    read: Read
    starred: Starred
  "no":
    feeds:
      title: No feeds yet
      hint: Open a page that lists news, jobs or offers, and make a feed from it. New items will show up here.
    items:
      title: No items yet
      hint: They show up here as soon as a feed has been checked.
    unread:
      title: All caught up
      hint: New items will show up here.
    starred:
      title: No starred items
      hint: Star an item to keep it for good.
    found:
      title: Nothing found
      hint: Try other words, or fewer filters.
