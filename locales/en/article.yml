article:
  minutes: { 1: 1 minute to read, n: $1 minutes to read }
  paywalled: Behind a paywall
  loading: Fetching the article…
  none: This page is not an article. Open it to see it.
  onlyListed: Gleaner found no article on this item’s page, so this is its text from the list.
  needsSite: The article is on {site}, which Gleaner may not read yet.
  gone: The site no longer has this article.
  refused: The site refused to send this article. Open it to see it.
  summarise: Summarise with my model
  byModel: Written by your model, and may be wrong.
  saveAs: Save as
  formats:
    html: HTML
    text: Text
    markdown: Markdown
    ans: JSON (ANS)
  fix: Fix by clicking
  reload: Fetch again
  usesLogin: Always use my login for this feed's articles
  action: This item's link looks as if it would change something on the site, so Gleaner does not open it.

model:
  title: A language model (optional)
  about: >-
    Summaries and keywords are made on this device. A model can add summaries on demand, tags and fields of your own.
    It is sent the text of only those feeds that you turn it on for.
  setUp: Set up a model
  openai: OpenAI-compatible
  openaiHelp: Also local servers, such as http://localhost:11434/v1, which need no key. Ollama must be told to allow extensions, and the check says how.
  anthropic: Anthropic
  anthropicHelp: The key stays on this device.
  name: Model
  key: API key
  callsPerDay: Calls a day, at most
  works: The model works. Turn it on for a feed with the bell under Feeds.
  summary: "{host} · at most {calls} calls a day"
  removed: The model and its key are removed.
  use: Have {name} tag them, fill in fields and summarise
