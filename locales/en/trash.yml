trash:
  about: >-
    A deleted feed stays here for {days} days, with its items. One that has starred items or a feed URL stays until you
    delete it for good.
  none: Nothing has been deleted lately
  deletedHere: Deleted {when}
  deletedElsewhere: Deleted on another device, synced {when}
  items: { 0: No items, 1: 1 item, n: $1 items }
  starred: "{count} starred"
  urls: { 1: 1 feed URL that works again once restored, n: $1 feed URLs that work again once restored }
  daysLeft: { 0: Goes today, 1: 1 day left, n: $1 days left }
  kept: Kept until you delete it
  restore: Restore
  restored: Restored “{name}”.
  restoreChosen: Restore these
  restoredSeveral: { 1: Restored 1 feed., n: Restored $1 feeds. }
  show: Show
  search: Search deleted feeds
  showAll: Show all deleted feeds
  deleteForGood: Delete for good
  deletedForGood: Deleted “{name}” for good.
  deleteChosen: Delete these for good
  emptied: { 1: Deleted 1 feed for good., n: Deleted $1 feeds for good. }
