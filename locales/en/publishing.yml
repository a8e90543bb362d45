publishing:
  copyUrl: Copy feed URL
  downloadRss: Download RSS
  copied: Copied. Paste the URL into your feed reader.
  copiedCalendar: Copied. In your calendar, choose to subscribe by URL and paste it there.
  copiedFile: Copied.
  dialog: Publish or download
  what: What
  category: "Category: {name}"
  scope:
    everything: Everything
    starred: Starred items
    rules: My rules
  format: Format
  formats:
    rss: RSS
    atom: Atom
    jsonFeed: JSON Feed
    csv: CSV
    json: JSON
    ics: Calendar (iCalendar)
    template: My template
  where: Where
  audience:
    thisComputer: Only programs on this computer can read it, and only with its URL.
    anyoneWithUrl: Anyone who has the URL can read it. The URL cannot be guessed.
    anyoneWithUrlAndHistory: Anyone who has the URL can read every feed in your gist, and its earlier versions.
  usesLogin:
    1: This feed is fetched with your logins. If its page is private, so are its items.
    n: $1 of these feeds are fetched with your logins. If their pages are private, so are their items.
  isPublic: The page shows the same items to visitors who are not logged in.
  isPrivate: Without your login, the page does not show these items. They may be meant for you alone.
  rulesShow:
    1: This shows the address of the page that you follow, but none of its items.
    n: This shows the addresses of the $1 pages that you follow, but none of their items.
  noItems: This feed has no items yet, so its URL will start out empty.
  elsewhere: Somewhere else…
  stage:
    connect: Connecting…
    relay: Waiting…
    firstCheck: Getting the items…
    upload: Uploading…
    test: Testing the URL…
  waiting: "{reason} Gleaner goes on as soon as it answers."
  copiedOnceItWorks: The URL is copied only once a feed reader can open it.
  notCopied: The URL is ready, but the browser would not copy it. Choose Copy, or copy it from the field.
  url: URL
  copy: Copy
  works:
    anywhere: It works already.
    nearby: It works only on your own network, so a reader on the web cannot open it.
    onRelay: It works as long as the relay is running.
  keptFresh: Gleaner adds new items to it whenever this browser is open.
  download: Download
  confirm: Publish and copy URL
  urls: URLs
  none: Nothing is published
  noneHint: Give a feed, a category or your starred items a URL that any feed reader can follow.
  opml: Download OPML
  pending: Waiting to be uploaded
  current: Up to date
  behind: The feed URL is not up to date. {reason} Gleaner keeps trying.
  replace: Replace the URL
  urlReplaced: The new URL is copied. The old one is withdrawn.
  withdraw: Withdraw the URL
  withdrawn: The URL is withdrawn.
  search: Find a feed URL
  noMatch: No feed URL has that name or address.
  andMore: "{names} and {count} more"
  leftOut: "Added since, and not in it: {names}. They may be fetched with your logins."
  include: Publish these too
  replaced: Another device keeps this URL up to date now.
  takeBack: Take it back

placeSetUp:
  question: Where do you read?
  anywhere:
    title: On any device
    about: Phone, web or calendar. Needs a free GitHub account, or storage of your own.
  here:
    title: On this computer
    about: A reader that is installed here. Needs a small program, started in a terminal.
  storage:
    label: Keep the feed in
    gist: A GitHub gist (simplest)
    webdav: My own WebDAV folder
    s3: My own S3 storage
  gist:
    create: Choose “No expiration”, then “Generate token”, and copy it.
    paste: Paste the token here
    pasteHint: It goes only to GitHub, where your feeds are kept in an unlisted gist.
    api: API address, for GitHub Enterprise
  relay:
    run: "Start Gleaner’s relay in a terminal:"
    runHint: Leave it running. It is installed apart from the extension; the manual’s “Command line” page says how. If a terminal is new to you, choose “On any device”.
    paste: Paste the line that it prints

takeOver:
  title: Published by another device
  about: One device keeps each URL up to date. This one can take over, and the URL stays the same.
  look: Look for them
  none: None was found for the feeds that this device has.
  confirm: Take over

template:
  title: "Advanced: my template"
  label: Template
  hint: A logic-less (Mustache) template for the format “My template”. Pages’ text is always escaped.

relay:
  title: The relay
  about: A small program that gives your feeds URLs for readers on this computer, and for no one else.
  line: Pairing line
  lineHint: Run “gleaner serve” in a terminal, and paste the line that it prints.
  pair: Pair
  works: The relay works. “Copy feed URL” is ready on every feed.

places:
  title: Places for feeds and sync
  about: Where feed URLs live, and where your devices can swap rules. Passwords and tokens stay on this device.
  add: Add a place
  works: It works. A test file was written, and read back as a feed reader would.
  worksForSync: It works for sync, but feed readers cannot read from it.
  removed: The place is forgotten. Its files are still there.
  gist: GitHub gist
  gistHelp: A public URL with no server. Gleaner makes the gists itself, and needs only a token.
  gistLink: Create a token on GitHub
  webdav: WebDAV
  webdavHelp: A folder of your own. For feed URLs, its “feeds” folder must be readable without a password.
  s3: S3-compatible storage
  s3Help: For feed URLs, the bucket’s “gleaner/feeds” folder must be public, and the rest private.
  folder: Folder address
  username: User name
  password: Password
  publicUrl: Public address of the feeds folder
  publicUrlHint: Only if readers find it at another address
  endpoint: Endpoint (empty for Amazon)
  region: Region
  bucket: Bucket
  accessKeyId: Access key ID
  secretAccessKey: Secret access key
  prefix: Folder in the bucket
  syncBucket: A private bucket for sync, if this one is all public

service:
  kind: Kind
  token: Token
  api: API address
  checkAndSave: Check and save
  checking: Checking…
