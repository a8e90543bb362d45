import type { LongField } from './field-schema.ts';

interface StandardField {
  /** The default way to read it. A link stays http(s) and a date ISO 8601 even if a rule reads them another way. */
  read: NonNullable<LongField['read']>;
  /** What stands between several matches. Without it, only the first counts. */
  separator?: string;
  /** Keeps all matches as a list. */
  isList?: true;
}

/**
 * The fields that every item has. The `Item` type, extraction, rule checks, importers, JSON output and templates all
 * follow from this table. A feed format shows a field only if its writer in lib/feed gives it a place.
 */
const FIELDS = {
  /** The source's own id, until `identify` replaces it. */
  id: { read: 'text', separator: ', ' },
  title: { read: 'text', separator: ' ' },
  link: { read: 'link' },
  /** ISO 8601, or null when the page gives none. */
  date: { read: 'date' },
  summary: { read: 'text', separator: ' ' },
  /** HTML from the page, not yet sanitised. */
  content: { read: 'html', separator: '\n' },
  image: { read: 'image' },
  author: { read: 'text', separator: ', ' },
  tags: { read: 'text', isList: true },
  enclosure: { read: 'enclosure' },
} as const satisfies Record<string, StandardField>;

export type StandardFields = typeof FIELDS;

export const STANDARD_FIELDS: ReadonlyMap<string, StandardField> = new Map(Object.entries(FIELDS));

export const STANDARD_NAMES = Object.keys(FIELDS) as (keyof StandardFields)[];

/** Whether several matches can neither be joined nor kept: an address or a date. */
export function isSingleValued(name: string): boolean {
  const field = STANDARD_FIELDS.get(name);
  return field !== undefined && field.separator === undefined && !field.isList;
}

/** In place of a field's name: all of the item's text. */
export const ALL_TEXT = '*';
