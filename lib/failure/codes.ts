import type command from '../../locales/en/command.ts';
import type failures from '../../locales/en/failures.ts';

export type FailureCode = keyof typeof failures | keyof typeof command;

/**
 * When the job is worth doing again.
 * - `online`: like `soon`, but it does not count while the device is offline.
 * - `soon`: it tends to pass by itself, so retry with backoff.
 * - `later`: it lasts until somebody acts, so keep to the usual pace.
 * - `never`: the same request gets the same answer, so an item's page or an alert is given up.
 */
export type Retry = 'online' | 'soon' | 'later' | 'never';

/** The one action that a screen offers, or that the sentence asks for. */
export type Remedy =
  | 'try-again'
  | 'open-page'
  | 'allow-site'
  | 'pick-again'
  | 'edit-feed'
  | 'check-credentials'
  | 'check-settings'
  | 'correct-input';

interface Handling {
  retry: Retry;
  remedy: Remedy;
}

const NO_ANSWER: Handling = { retry: 'online', remedy: 'try-again' };
const TRANSIENT: Handling = { retry: 'soon', remedy: 'try-again' };
const OPEN_PAGE: Handling = { retry: 'later', remedy: 'open-page' };
const ALLOW_SITE: Handling = { retry: 'later', remedy: 'allow-site' };
const PICK_AGAIN: Handling = { retry: 'later', remedy: 'pick-again' };
const EDIT_FEED: Handling = { retry: 'later', remedy: 'edit-feed' };
const UNREADABLE: Handling = { retry: 'never', remedy: 'edit-feed' };
const CREDENTIALS: Handling = { retry: 'later', remedy: 'check-credentials' };
const SETTINGS: Handling = { retry: 'later', remedy: 'check-settings' };
const REJECTED: Handling = { retry: 'never', remedy: 'check-settings' };
const BAD_INPUT: Handling = { retry: 'never', remedy: 'correct-input' };

/** Every code. Its sentence stands under the same name in locales/. Codes are stored, so one that goes is retired. */
const CODES: Record<FailureCode, Handling> = {
  // Any job
  unexpected: TRANSIENT,
  quoted: REJECTED,
  'in-source': BAD_INPUT,

  // Requesting a page
  timeout: NO_ANSWER,
  unreachable: NO_ANSWER,
  'too-large': UNREADABLE,
  'too-many-elements': UNREADABLE,
  'too-deep': UNREADABLE,
  gone: EDIT_FEED,
  login: OPEN_PAGE,
  wall: OPEN_PAGE,
  server: TRANSIENT,
  refused: EDIT_FEED,
  busy: TRANSIENT,
  blocked: UNREADABLE,
  'redirect-loop': OPEN_PAGE,
  action: UNREADABLE,
  'action-press': UNREADABLE,
  'bad-redirect': UNREADABLE,
  robots: UNREADABLE,
  charset: EDIT_FEED,
  gzip: TRANSIENT,
  'login-redirect': OPEN_PAGE,
  permission: ALLOW_SITE,
  'permission-redirect': ALLOW_SITE,

  // Rendering a page
  'render-timeout': NO_ANSWER,
  render: EDIT_FEED,
  'render-frame': EDIT_FEED,
  'render-no-window': NO_ANSWER,
  'render-led-away': OPEN_PAGE,
  'render-needs-cookies': EDIT_FEED,
  'step-missing': PICK_AGAIN,
  'step-acts': EDIT_FEED,
  'step-private': EDIT_FEED,
  'step-not-search': EDIT_FEED,
  'step-leaves-site': EDIT_FEED,

  // Reading a page
  'read-timeout': TRANSIENT,
  'login-page': OPEN_PAGE,
  'logged-out': OPEN_PAGE,
  'emptied-login': OPEN_PAGE,
  'consent-page': OPEN_PAGE,
  'bot-page': OPEN_PAGE,
  paywall: OPEN_PAGE,
  'error-page': TRANSIENT,
  'no-items': PICK_AGAIN,
  'other-items': PICK_AGAIN,
  'lost-field': PICK_AGAIN,
  moved: EDIT_FEED,
  'too-many-items': EDIT_FEED,
  'page-is-json': UNREADABLE,
  'page-is-not-json': UNREADABLE,
  'page-is-not-feed': UNREADABLE,
  'wrong-kind': UNREADABLE,
  'malformed-json': TRANSIENT,
  'malformed-xml': TRANSIENT,
  malformed: TRANSIENT,
  'region-gone': PICK_AGAIN,

  // Rules
  rule: EDIT_FEED,
  'rule-set-for-rule': BAD_INPUT,
  'bad-time-zone': EDIT_FEED,
  'fields-too-deep': EDIT_FEED,
  'too-many-fields': EDIT_FEED,
  'standard-field-nested': EDIT_FEED,
  'template-circular': EDIT_FEED,
  'template-needs-field': EDIT_FEED,
  'bad-pattern': EDIT_FEED,
  'empty-selector': EDIT_FEED,
  'bad-selector': EDIT_FEED,
  'unknown-definition': EDIT_FEED,
  'circular-definition': EDIT_FEED,
  'unknown-field': EDIT_FEED,
  'ask-standard-field': EDIT_FEED,
  'condition-unwatched': EDIT_FEED,
  'date-format-too-long': EDIT_FEED,
  'date-format-strftime': EDIT_FEED,
  'date-format-open-quote': EDIT_FEED,
  'date-format-unknown-token': EDIT_FEED,
  'date-format-repeated-token': EDIT_FEED,
  'date-format-no-hour': EDIT_FEED,
  'date-format-no-month': EDIT_FEED,
  'date-format-no-date': EDIT_FEED,
  'repeated-id': EDIT_FEED,
  'not-an-object': EDIT_FEED,
  'rule-newer': EDIT_FEED,
  'rule-too-deep': EDIT_FEED,
  'bad-value': EDIT_FEED,

  // Files
  'file-not-json': BAD_INPUT,
  'file-too-large': BAD_INPUT,
  'file-encoding': BAD_INPUT,
  'file-empty': BAD_INPUT,
  'backup-damaged': BAD_INPUT,
  'backup-invalid': BAD_INPUT,
  'not-a-backup': BAD_INPUT,
  'backup-newer': BAD_INPUT,
  'backup-cut-short': BAD_INPUT,

  // Importing
  'import-empty': BAD_INPUT,
  'import-entities': BAD_INPUT,
  'import-unknown': BAD_INPUT,
  'import-not-rules': BAD_INPUT,
  'import-too-deep': BAD_INPUT,
  'import-aliases': BAD_INPUT,
  'import-syntax': BAD_INPUT,

  // Templates
  'template-syntax': BAD_INPUT,
  'template-empty': BAD_INPUT,
  'template-too-long': BAD_INPUT,
  'template-too-large': BAD_INPUT,
  'template-unescaped': BAD_INPUT,
  'template-partial': BAD_INPUT,
  'template-delimiters': BAD_INPUT,
  'template-too-deep': BAD_INPUT,
  'template-unknown-name': BAD_INPUT,
  'template-unquoted': BAD_INPUT,
  'template-missing': BAD_INPUT,
  'template-mention': BAD_INPUT,
  'template-not-json': BAD_INPUT,

  // Any service
  'service-reply-too-large': REJECTED,
  'service-down': NO_ANSWER,
  'service-timeout': NO_ANSWER,
  'service-redirect': REJECTED,
  'service-busy': TRANSIENT,
  'service-error': TRANSIENT,
  settings: BAD_INPUT,

  // Remotes
  'remote-full': SETTINGS,
  'uploads-used-up': TRANSIENT,
  'remote-file-too-large': SETTINGS,
  'remote-refused': SETTINGS,
  'remote-file-name': BAD_INPUT,
  'remote-lost-file': SETTINGS,
  'remote-exposed': SETTINGS,
  'feeds-redirected': SETTINGS,
  'feeds-need-login': SETTINGS,
  'feeds-other-page': SETTINGS,
  'feeds-error': SETTINGS,
  'feed-url-unreadable': TRANSIENT,
  'feeds-listed': SETTINGS,
  'relay-pairing': BAD_INPUT,
  'not-a-relay': SETTINGS,
  'relay-token': CREDENTIALS,
  'github-busy': TRANSIENT,
  'github-token': CREDENTIALS,
  'github-scope': CREDENTIALS,
  'not-github': SETTINGS,
  'gist-no-address': TRANSIENT,
  'gist-conflict': TRANSIENT,
  'gist-file-too-large': SETTINGS,
  'gist-full': SETTINGS,
  'webdav-password': CREDENTIALS,
  'webdav-no-basic': CREDENTIALS,
  'not-webdav': SETTINGS,
  'webdav-forbidden': CREDENTIALS,
  'webdav-locked': TRANSIENT,
  's3-key-id': CREDENTIALS,
  's3-secret': CREDENTIALS,
  's3-denied': CREDENTIALS,
  's3-no-bucket': SETTINGS,
  's3-region': SETTINGS,
  's3-other-region': SETTINGS,
  's3-clock': SETTINGS,
  's3-listing': SETTINGS,

  // Alerts
  'alert-refused': REJECTED,
  'not-mastodon': REJECTED,
  'not-telegram': REJECTED,
  'telegram-no-chat': BAD_INPUT,
  'telegram-which-chat': BAD_INPUT,
  'telegram-bot-in-use': BAD_INPUT,
  'alert-wrong-kind': REJECTED,
  'alert-cap': BAD_INPUT,

  // The model
  'model-key': CREDENTIALS,
  'model-needs-key': CREDENTIALS,
  'model-origin': SETTINGS,
  'model-credit': SETTINGS,
  'model-refused': SETTINGS,
  'model-cut': SETTINGS,
  'model-unknown': SETTINGS,
  'model-error': TRANSIENT,
  'not-a-model': SETTINGS,
  'model-limit': SETTINGS,
  'model-answer': TRANSIENT,

  // Sync
  'secret-header': EDIT_FEED,
  'sync-rate-limited': TRANSIENT,
  'sync-full': SETTINGS,
  'sync-account': TRANSIENT,
  'sync-not-sent': SETTINGS,
  'sync-skipped': SETTINGS,
  'sync-damaged': SETTINGS,
  'sync-oversized': SETTINGS,
  'sync-empty': SETTINGS,
  'sync-newer': SETTINGS,
  'sync-unreadable': SETTINGS,
  'sync-left-out': SETTINGS,

  // Screens
  'permission-declined': ALLOW_SITE,
  'data-consent': SETTINGS,
  'not-a-url': BAD_INPUT,
  'other-audience': SETTINGS,
  'not-an-address': BAD_INPUT,
  'address-has-login': BAD_INPUT,
  'address-is-data': BAD_INPUT,
  'picker-expired': BAD_INPUT,
  'cannot-pick': BAD_INPUT,
  'model-off': SETTINGS,
  sender: BAD_INPUT,

  // The command
  'no-article': BAD_INPUT,
  'extension-not-built': BAD_INPUT,
  'nothing-imported': BAD_INPUT,
  'repair-login-page': OPEN_PAGE,
  'repair-consent-page': OPEN_PAGE,
  'repair-bot-page': OPEN_PAGE,
  'repair-error-page': TRANSIENT,
  'repair-needs-html': EDIT_FEED,
  'repair-unsure': PICK_AGAIN,
  'feeds-failed': EDIT_FEED,
  'no-such-element': BAD_INPUT,
  'no-such-text': BAD_INPUT,
  'no-list': BAD_INPUT,
  'cases-failed': BAD_INPUT,
  'cases-unsearchable': BAD_INPUT,
  'no-cases': BAD_INPUT,
  'case-unwritable': BAD_INPUT,
  'case-without-rule': BAD_INPUT,
  'file-missing': BAD_INPUT,
  'file-is-folder': BAD_INPUT,
  'file-forbidden': BAD_INPUT,
  'file-unreadable': BAD_INPUT,
  'file-unwritable': SETTINGS,
  'rules-not-loaded': SETTINGS,

  // Environment variables
  'bad-proxy': SETTINGS,
  'bad-secret-header': SETTINGS,
  'two-models': SETTINGS,
  'two-remotes': SETTINGS,

  // The relay
  'port-in-use': SETTINGS,
  'port-unusable': SETTINGS,
  'not-own-address': SETTINGS,
  'relay-settings-damaged': SETTINGS,
  'relay-folder-unwritable': SETTINGS,

  // The state folder
  'state-newer': SETTINGS,
  'state-damaged': SETTINGS,
  'state-unwritable': SETTINGS,
  'state-locked': TRANSIENT,
  'state-taken-over': TRANSIENT,

  // Starting a browser
  'browser-no-sandbox': SETTINGS,
  'browser-not-started': SETTINGS,
  'browser-not-found': SETTINGS,
  'browser-timeout': NO_ANSWER,
  'browser-unreachable': NO_ANSWER,
  'browser-path': SETTINGS,
  script: SETTINGS,
};

/** Codes that are no longer raised, but may be in a database, a backup or the command's state. */
const RETIRED = {
  'alert-busy': TRANSIENT,
  'alert-down': TRANSIENT,
  'remote-busy': TRANSIENT,
  'remote-down': TRANSIENT,
  'remote-auth': CREDENTIALS,
  remote: SETTINGS,
  syncOversized: SETTINGS,
  syncDamaged: SETTINGS,
  'bad-date-format': EDIT_FEED,
  json: BAD_INPUT,
};

export type RetiredCode = keyof typeof RETIRED;

type Coded = { code: FailureCode | RetiredCode };

const HANDLINGS: Record<string, Handling> = { ...RETIRED, ...CODES };

/** An unknown code, as from a newer Gleaner's backup, gets the retry class `later`. */
const handlingOf = ({ code }: Coded): Handling => HANDLINGS[code] ?? EDIT_FEED;

export const retryOf = (failure: Coded): Retry => handlingOf(failure).retry;

export const remedyOf = (failure: Coded): Remedy => handlingOf(failure).remedy;

export const isTransient = (failure: Coded): boolean => ['online', 'soon'].includes(retryOf(failure));

/** Whether every other request to the same service would fail too, for now. */
export const isOutage = (failure: Coded): boolean => isTransient(failure) || remedyOf(failure) === 'check-credentials';
