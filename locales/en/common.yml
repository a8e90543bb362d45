extension:
  name: Gleaner
  description: Click one headline on any page and get a feed that keeps working.
  makeFeed: Make a feed from this page

common:
  advanced: Advanced
  allow: Allow
  cancel: Cancel
  close: Close
  crashed: "Gleaner could not show this screen: {reason}. Your feeds are unchanged."
  dismiss: Dismiss
  name: Name
  notCopied: The browser would not copy it. Select it and copy it yourself.
  reload: Reload
  remove: Remove
  showAll: Show all $1
  showFewer: Show fewer
  undo: Undo
  untitled: (No title)

badge:
  unread: { 1: 1 unread item, n: $1 unread items }
  attention: { 1: 1 feed needs attention, n: $1 feeds need attention }

time:
  justNow: just now
  soon: in a moment

schedule:
  label: Check
  minutes: { 1: Every minute, n: Every $1 minutes }
  hours: { 1: Every hour, n: Every $1 hours }
  days: { 1: Every day, n: Every $1 days }
  setTimes: On set days
  time: Time
  at: "{days} at {time}"
  cron: By the cron line {cron}

field:
  items: Items
  title: Title
  link: Link
  date: Date
  summary: Summary
  image: Image
  author: Author
  price: Price
  availability: Availability
  content: Content
  tags: Tags
  allText: Any of its text
  next: Next page

preview:
  label: Preview
  coverage: "{filled} of {count}"

steps:
  title: Before each check
  click: Click “{label}”
  choose: Choose “{value}”
  chooseIn: Choose “{value}” in “{label}”
  tick: Tick “{label}”
  untick: Untick “{label}”
  type: Type “{value}” in “{label}”
  enter: Type “{value}” in “{label}” and press Enter
  scroll: Scroll to the end
  remove: "Remove the step: {step}"
