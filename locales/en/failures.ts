// What stops a job: what went wrong, then what to do next. Each code has a row in lib/failure/codes.ts.
// Braces mark placeholders and nothing else, so an example with braces is passed in as a parameter.
export default {
  // Any job
  unexpected: 'Something unexpected went wrong ({reason}). Try again.',
  quoted: '{reason}',
  'in-source': '{source}: {reason}',

  // Requesting a page
  timeout: '{host} took longer than {seconds} seconds to answer. Try again later.',
  unreachable: '{host} could not be reached. Check the address and your connection.',
  'too-large': 'The page is larger than the limit of {limit}. Choose a page with a shorter list.',
  'too-many-elements': 'The page has more elements than the limit of {limit}. Choose a page with a shorter list.',
  'too-deep': 'The page nests its elements deeper than the limit of {limit} levels. Choose another page with the list.',
  gone: 'The page was not found on {host} (error {status}). If it has moved, give the feed its new address.',
  login: '{host} wants you to log in. Open the page and log in.',
  wall: '{host} refused to show the page (error 403). Open it to see what it asks for.',
  server: '{host} has trouble of its own (error {status}). Try again later.',
  refused: "{host} refused the request (error {status}). Check the feed's address.",
  busy: '{host} asked for a pause. Gleaner leaves it alone until {time}.',
  blocked:
    '{source} leads to {host}, an address on your own computer or network. Gleaner does not follow a public site there.',
  'redirect-loop': '{host} keeps redirecting and never shows the page. Open it to see what it asks for.',
  action: 'This address looks as if it would change something on {host}, so Gleaner does not open it.',
  'action-press':
    'The button to press, "{label}", looks as if it would change something on {host}, so Gleaner does not press it. Choose one that only loads more.',
  'bad-redirect': "{host} redirects to something that is no web address. Check the feed's address.",
  robots: "The robots.txt of {host} asks programs not to read {pathname}. The site's settings can override that.",
  charset: '"{override}" is not a known encoding. Use a name such as "utf-8" or "euc-jp".',
  gzip: 'The page is a damaged or incomplete gzip file. Try again later.',
  'login-redirect': '{source} leads to a login at {host}. Open the page and log in.',
  permission: 'Gleaner has no permission to read {host}. Allow the site to keep this feed going.',
  'permission-redirect': 'The page leads on to {origin}, which Gleaner may not read. Allow that site too.',

  // Rendering a page
  'render-timeout': '{host} took longer than {seconds} seconds to show its page.',
  render: 'This rule needs a browser to run its page in, and there is none.',
  'render-frame': 'The page cannot be shown in a frame.',
  'render-no-window': 'This page needs a tab to run in, and no window is open. Gleaner tries again later.',
  'render-led-away': '{host} led away from the page while it loaded. Open it to see what it asks for.',
  'render-needs-cookies':
    'This page only works in a tab, and a tab always has your cookies. Allow the feed to use them.',
  'step-missing':
    'Step {step} needs "{label}", which {host} does not show. Log in if the page asks for it, or record the steps again.',
  'step-acts': 'Step {step}, "{label}", looks as if it would change something on {host}, so Gleaner does not take it.',
  'step-private':
    'Step {step}, "{label}", is in a form for a password, a payment or personal details on {host}. Gleaner never uses one.',
  'step-not-search':
    'Step {step} types in "{label}" on {host}, which is no search or filter box. Gleaner types nowhere else.',
  'step-leaves-site': 'Step {step}, "{label}", leads away from {host}. Make the feed on the page that it leads to.',

  // Reading a page
  'read-timeout': 'Reading the page took longer than {seconds} seconds. Try a simpler selector.',
  'login-page': '{site} shows its login page. Your login may have expired. Open the page and log in.',
  'consent-page': '{site} asks for your consent before it shows the page. Open the page and answer.',
  'bot-page': '{site} wants proof that a person is reading. Open the page and give it.',
  paywall: '{site} shows only the start of this article. If you have a subscription, open the page and log in.',
  'error-page': '{site} shows an error instead of the page. Try again later.',
  'no-items': 'No items were found, and the page does not look like an empty list. Pick a headline again.',
  'other-items': 'The page has changed, and the feed now finds something other than its list. Pick a headline again.',
  'logged-out': 'You are no longer logged in to {site}, and the items are gone. Open the page and log in.',
  'emptied-login':
    'All {count} items are gone at once, and {site} offers a login. They may be for members only. Open the page and log in.',
  'lost-field': 'The items are there, but no longer have their {fields}. Pick that again.',
  moved: 'The page now leads to {url}, where the list is not. Give the feed its new address.',
  'too-many-items': 'The page has {count} items, and the limit is {limit}. Narrow the selector, or set "take".',
  'page-is-json': 'The page is JSON, which CSS and XPath cannot read. Use a JSONPath such as "$.items".',
  'page-is-not-json': 'The rule expects JSON, and the page is not. Open it to see whether it asks you to log in.',
  'page-is-not-feed': 'The page is not a feed or a sitemap, so the rule must say what its items are. Add "items".',
  'wrong-kind': 'This is {what}, not a page. Use the address of the page that links to it.',
  'malformed-json': 'The page is damaged or incomplete JSON. Try again later.',
  'malformed-xml': 'The page is damaged or incomplete XML ({reason}). Try again later.',
  malformed: 'The feed is damaged or incomplete. Try again later.',
  'region-gone': 'That element is no longer on the page. Pick the region again.',

  // Rules
  rule: '{reason}',
  'rule-set-for-rule': 'This is a rule set, and one rule is needed. Use one of its "rules".',
  'bad-time-zone': '"{timeZone}" is not a time zone. Use a name such as "Europe/Berlin" or "UTC".',
  'fields-too-deep': 'Fields may go {limit} levels deep. Flatten them.',
  'too-many-fields': 'A rule may have {limit} fields. Remove some.',
  'standard-field-nested': 'The standard field "{name}" cannot be an object. Give it a name of your own.',
  'template-circular': 'Its template needs its own result. Write {example} for the value so far.',
  'template-needs-field': 'Its template needs a field "{name}", and there is none. {advice}',
  'bad-pattern': '"{pattern}" is not a valid pattern ({reason}). {advice}',
  'empty-selector': 'A selector, or one side of ">>", is empty. Fill it in.',
  'bad-selector': '"{text}" is not valid {language}{reason}. Correct the selector.',
  'unknown-definition': 'There is no definition "{use}". {advice}',
  'circular-definition': 'The definition "{use}" uses itself. Break the circle.',
  'unknown-field': '"{name}" is not a field that can be used here. {advice}',
  'ask-standard-field': '"{name}" is a standard field. Give this one a name of your own.',
  'condition-unwatched': 'This condition is on a field that is not watched. Watch the field, or remove the condition.',
  'date-format-too-long': 'The date format is longer than {limit} characters. Shorten it.',
  'date-format-strftime': 'The date format uses strftime codes. Write tokens such as "yyyy-MM-dd" instead.',
  'date-format-open-quote': "The date format has a quote that is not closed. Write '' for an apostrophe.",
  'date-format-unknown-token': 'The date format has the unknown token "{piece}". {advice}',
  'date-format-repeated-token': 'The date format has a second "{piece}". "MM" is the month and "mm" the minute.',
  'date-format-no-hour': 'The date format has minutes but no hour. Write "MM" for the month.',
  'date-format-no-month': 'The date format has a day but no month. Add "MM" or "MMM".',
  'date-format-no-date': 'The date format names no date. Write tokens such as "dd.MM.yyyy".',
  'repeated-id': 'An earlier rule has the id "{id}". Change one.',
  'not-an-object': 'This must be a JSON object, such as {example}.',
  'rule-newer':
    'This was written for version {version} of the format, and this Gleaner reads version {known}. Update Gleaner.',
  'rule-too-deep': 'This is nested too deeply. Fields may go {limit} levels deep.',
  'bad-value': '{reason}',

  // Files
  'file-not-json': 'The file is not valid JSON{place}. Look there for a missing or extra comma, quote or bracket.',
  'file-too-large': 'The file is larger than the limit of {limit}. Split it up.',
  'file-encoding': 'Line {line} of the file is not {expected} text. Save it as UTF-8.',
  'file-empty': 'The file is empty. Choose one that holds JSON.',
  'backup-damaged': 'Line {number} of the backup is damaged, or lines before it are missing. Use another copy.',
  'backup-invalid':
    'Line {number} of the backup is damaged, or lines before it are missing. {reason} Use another copy.',
  'not-a-backup': 'This is not a Gleaner backup. For a file of rules, use “Import rules” under Feeds.',
  'backup-newer': 'This backup is from a newer Gleaner. Update Gleaner, then restore it.',
  'backup-cut-short': 'The backup is empty or cut short. Use another copy.',

  // Importing
  'import-empty': 'The file is empty. {formats}',
  'import-entities': 'The file declares XML entities, which Gleaner does not expand. Write them out.',
  'import-unknown': 'This looks like {what}. {formats}',
  'import-not-rules': 'This looks like {what}. To follow it, import its address instead. {formats}',
  'import-too-deep': 'The folders are more than {limit} levels deep.',
  'import-aliases': 'The file has YAML aliases that lead nowhere or expand too far. Write their values out.',
  'import-syntax': 'The file is not valid {syntax}{place}. Correct it, or export it again.',

  // Templates
  'template-syntax': 'The template cannot be read. {reason}.',
  'template-empty': 'The template is empty.',
  'template-too-long': 'A template may have at most {limit} characters.',
  'template-too-large': 'The template repeats too much, or gives more than {limit}. Look for a list inside itself.',
  'template-unescaped': 'Line {line}: Text from pages is always escaped. Use two braces, as in {example}.',
  'template-partial': 'Line {line}: A template cannot include another one.',
  'template-delimiters': 'Line {line}: The braces cannot be changed.',
  'template-too-deep': 'Line {line}: Sections may be nested {limit} deep at most.',
  'template-unknown-name': 'Line {line}: There is no “{name}”. Write a field of your own as {example}.',
  'template-unquoted': 'Put quotes around each attribute that holds a value, as in {example}.',
  'template-missing': 'This format needs a template. Write one first.',
  'template-mention': 'With @ before a value, the page would choose whom to mention. Take the @ out.',
  'template-not-json':
    'The template does not give valid JSON. Put quotes around each value, as in {value}, and {comma} between items.',

  // Any service
  'service-reply-too-large': '{name} sent more than {limit}. Check the address.',
  'service-down': '{name} is not answering. {advice}',
  'service-timeout': '{name} took longer than {seconds} seconds to answer. Try again later.',
  'service-redirect':
    '{name} redirects to another address, and Gleaner sends credentials only to the one you gave. Enter the final address.',
  'service-busy': '{name} asked for fewer requests. Try again later.',
  'service-error': '{name} has trouble of its own (error {status}). Try again later.',
  settings: '{reason}',

  // Remotes
  'remote-full': '{name} has no room left. Free some space.',
  'uploads-used-up': "Few of this hour's uploads are left, and they are kept for sync. Try again later.",
  'remote-file-too-large': '{name} takes no file this large. Publish fewer items, or no full articles.',
  'remote-refused': '{name} refused the request (error {status}). {reason}',
  'remote-file-name': '“{name}” cannot name a file. Use letters, digits, - and _, and at most one extension.',
  'remote-lost-file': 'A test file was accepted, but it was not there afterwards. Check the address.',
  'remote-exposed':
    'Anyone can read the files in {folder} without logging in, and your rules would be among them. Make only the feeds folder public, or on S3 name a private bucket for sync.',
  'feeds-redirected':
    'A file was stored, but a feed reader cannot read it: its address leads elsewhere. Check the public address.',
  'feeds-need-login':
    'A file was stored, but a feed reader cannot read it: it takes a login (error {status}). Make the feeds folder public, or give its public address.',
  'feeds-other-page':
    'A file was stored, but a feed reader cannot read it: its address gives another page. Check the public address.',
  'feeds-error':
    'A file was stored, but a feed reader cannot read it: its address gives error {status}. Check the public address.',
  'feed-url-unreadable':
    'The file is uploaded, but a feed reader cannot get it yet. Try again in a minute, or set the place up again.',
  'feeds-listed': 'Anyone can list the feeds folder, so no feed URL would be private. Turn off public listing.',
  'relay-pairing':
    'That is not a pairing line. Copy the whole line that “gleaner serve” prints, from http:// to its end.',
  'not-a-relay': 'What answers at {origin} is not the relay. Start “gleaner serve” and pair again.',
  'relay-token': 'The relay refused the token. Pair again with the line that it prints.',
  'github-busy': "GitHub's limit on requests is reached for now. Try again later.",
  'github-token': 'GitHub refused the token. It may have expired: make a new one.',
  'github-scope':
    'The token may not write gists, or the gist was deleted. Set up GitHub again, with a token that has the “gist” scope.',
  'not-github': "What answers at {api} is not GitHub's API. Check the address.",
  'gist-no-address': 'GitHub gave no address for the files of the gist. Try again later.',
  'gist-conflict': 'Another device or program was changing the gist at the same moment. Try again later.',
  'gist-file-too-large': 'A gist takes no file over 10 MB. Publish fewer items, or no full articles.',
  'gist-full': 'The gist has over 300 files, and GitHub lists no more than that. Remove some.',
  'webdav-password': '{name} refused the user name or password. With two-step login, use an app password.',
  'webdav-no-basic': '{name} does not offer Basic authentication, the only kind that Gleaner has. Turn it on.',
  'not-webdav': "{url} is not a WebDAV folder. Look up the WebDAV address in your server's settings.",
  'webdav-forbidden': '{name} does not let this user write there. Choose another folder.',
  'webdav-locked': 'Another program has locked the file. Try again later.',
  's3-key-id': '{name} does not know the access key ID. Copy it again, or make a new key.',
  's3-secret': '{name} refused the secret access key. Copy it again.',
  's3-denied': '{name} denied access. Let the key list the bucket, and get, put and delete objects.',
  's3-no-bucket': '{name} has no such bucket. Create it, or check its name.',
  's3-region': '{name} says that the bucket is in another region. Check the region and the endpoint.',
  's3-other-region':
    '{name} says that the bucket is in {region}. Enter that as the region, and in the endpoint if you gave one.',
  's3-clock': "{name} says that this computer's clock is wrong. Set the clock.",
  's3-listing': '{name} gave no complete list of files. Check that the endpoint is right.',

  // Alerts
  'alert-refused': '{name} refused (error {status}{reason}). {advice}',
  'not-mastodon': "What answers at {name} is not Mastodon. Check the instance's address.",
  'not-telegram': "What answers at {name} is not Telegram's Bot API. Check the address.",
  'telegram-no-chat':
    'Nobody has written to the bot lately. Send it a message, or add it to your group, and try again.',
  'telegram-which-chat': 'The bot is in several chats: {chats}. Enter the number of the one that you mean.',
  'telegram-bot-in-use': "Another program reads this bot's messages, so its chats cannot be looked up. Enter the chat.",
  'alert-wrong-kind': 'The alert was written for another kind of service.',
  'alert-cap': 'Give a whole number of messages an hour, such as 10.',

  // The model
  'model-key': '{host} refused the key. Check it in the settings.',
  'model-unknown': '{host} has no such model, or no API at that address. Check both.',
  'model-needs-key': '{host} needs a key. Enter one in the settings.',
  'model-origin':
    '{host} takes no requests from extensions. For Ollama, set the environment variable OLLAMA_ORIGINS to {origin} and restart it.',
  'model-credit': 'Your account at {host} has no credit left. Check its plan and billing.',
  'model-error': '{host} did not answer the request (error {status}{reason}). Try again later.',
  'model-refused': "{host} refused the request (error {status}{reason}). Check the model's settings.",
  'model-cut': "The model's answer was cut off. Give it a larger context, ask for fewer fields, or try another.",
  'not-a-model': 'What {host} answered is not that kind of API. Check the kind and the address.',
  'model-limit': "Today's limit of {callsPerDay} calls to the model is reached. Raise it in the settings.",
  'model-answer': 'The model did not answer in the form that it was asked for. Try again, or try another.',

  // Sync
  'secret-header':
    'A rule or site can be shared, so it holds no credential. Add “{name}” to the site’s secret headers instead, in its settings under Feeds.',
  'sync-rate-limited':
    'The browser limits how often sync may write. Your changes are kept here and will be sent later.',
  'sync-full':
    'The 100 KB that your browser account has for sync are full. Your changes are kept here. Delete some rules, or sync through a remote instead.',
  'sync-account': "The browser's sync storage failed ({reason}). Try again later.",
  'sync-not-sent': "This device's sync file was not sent because it {reason}",
  'sync-skipped': 'The sync file {name} was skipped because it {reason}',
  'sync-damaged': 'is damaged. Its device writes it again at its next sync.',
  'sync-oversized': 'is larger than the limit of {limit}. Delete some rules.',
  'sync-empty': 'is empty. Its device writes it again at its next sync.',
  'sync-newer': 'was written by a newer Gleaner. Update Gleaner here.',
  'sync-unreadable': '“{key}” in the sync file {name} cannot be read here, and is left as it is. Update Gleaner.',
  'sync-left-out': '“{key}” is not valid, so it was not synced. Correct it.',

  // Screens
  'permission-declined': 'Gleaner needs your permission to reach {site}. Try again and choose Allow.',
  'data-consent':
    'Firefox does not let Gleaner send data to your services. Allow it under Add-ons > Gleaner > Permissions and data.',
  'not-a-url': 'Paste the whole address, starting with https://.',
  'other-audience':
    'That relay is not on this computer, so others may reach it. Nothing is published until you confirm again.',
  'not-an-address': 'That is not a web address. Paste one such as example.org/news.',
  'address-has-login': 'Take the user name and password out of the address, and log in to the site in this browser.',
  'address-is-data': 'This address gives data, not a page or a feed. To follow it, choose “Write a rule” under Feeds.',
  'picker-expired': 'This picker is out of date. Reload the page and open it again.',
  'cannot-pick': 'The browser lets no extension work on this page. Go to a web page with a list on it to make a feed.',
  'model-off': 'No model is turned on for this feed. Set one up in the settings.',
  sender: '“{type}” may not be sent from there.',
} as const;
