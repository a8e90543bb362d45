alerts:
  news: { 1: "{name}: 1 new item", n: "{name}: $1 new items" }
  desktop: Desktop notifications
  desktopAbout: For every new item of a feed, use its bell under Feeds. Tick several there to choose for all of them.
  chosenFor: { 0: Not chosen for any feed, 1: Chosen for 1 feed, n: Chosen for $1 feeds }
  keywords: Notify me of new items in any feed that mention
  keywordsHint: Words or phrases, with commas between them.
  destinations: Services
  destinationsAbout: Send new items to your phone, a chat or Mastodon. Add a service here, then choose it with a feed’s bell.
  add: Add a service
  works: It works. Choose it for a feed with the bell under Feeds.
  removed: The service is removed.
  refused: "The last message was refused: {reason}"
  cap: { 1: At most 1 message an hour, n: At most $1 messages an hour }
  waiting: { 1: 1 is waiting, n: $1 are waiting }
  dropped:
    1: Too many alerts were waiting, so the oldest was dropped. A filter on the feed would make them fewer.
    n: Too many alerts were waiting, so the oldest $1 were dropped. A filter on the feed would make them fewer.
  seen: Dismiss
  perHour: Messages an hour, at most
  template: Template
  encoding: Body
  encodings:
    json: JSON
    form: Form
    text: Plain text
  instance: Instance
  chat: Chat
  chatHint: Leave empty, or enter a number or @channel
  visibility: Visibility
  visibilities:
    unlisted: Quiet public
    public: Public
    private: Followers
    direct: Only me
  kinds:
    ntfy: ntfy
    slack: Slack
    discord: Discord
    telegram: Telegram
    webhook: Webhook
    mastodon: Mastodon
  help:
    ntfy: Notifications on your phone. Give your topic’s address, and a test message is sent to it.
    slack: Paste the address of an incoming webhook. A test message is sent to it.
    discord: Paste the address of a channel’s webhook. A test message is sent to it.
    telegram: In Telegram, send /newbot to @BotFather and paste the token that you get. Then write to your new bot, or add it to a group, and Gleaner finds that chat and sends it a test message.
    webhook: Each check’s new items are posted to this address as JSON, or as your template says. So is a test message.
    mastodon: Create an application under Preferences, Development, with the read and write scopes, and paste its access token.
  button: Alerts and model
  forFeed: New items in “{name}”
  forFeeds: New items in {count} feeds
  notify: Show a desktop notification
  sendTo: Send them to {name}
  hashtags: Hashtags for this feed
  more: Keywords and services
