nav:
  label: Sections
  read: Reader
  feeds: Feeds
  publishing: Publishing
  sync: Sync and sharing
  alerts: Alerts
  status: Status
  deleted: Recently deleted
  settings: Settings
  welcome: Get started

welcome:
  title: Follow any page, even without a feed
  lead: Click one headline. Gleaner finds the rest, checks the page for you and tells you what is new.
  done: Done
  open:
    title: Open a page with a list
    text: News, notices, jobs, forum threads, offers. It can be behind a login.
    demo: Open the demo news site
  start:
    title: Choose “Make a feed from this page”
    text: >-
      Click Gleaner in the toolbar (behind the puzzle piece, until you pin it), or right-click the page. The browser
      asks whether Gleaner may read that one site.
    shortcut: Or press
  pick:
    title: Click one headline, then save
    text: Every item of the list lights up, with a preview beside it. Give the feed a name and choose how often to check.
  read:
    title: Read what is new
    text: >-
      The toolbar button counts new items, and lists them when you click it. For another feed reader, choose “Copy
      feed URL” once you have saved, or under Feeds.
    feeds: See your feeds
