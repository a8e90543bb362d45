import { embeddedJson } from '../../extract/embedded-json.ts';
import { resolveUrl } from '../../extract/link.ts';
import type { Json } from '../../extract/types.ts';
import { groupBy } from '../../links/group-by.ts';
import type { Outline } from '../page/outline.ts';

type JsonObject = { [key: string]: Json };

/** A list that the page states in JSON-LD. */
export interface DeclaredList {
  /** Selects its items from the page. */
  select: string;
  /** For each field, its JSONPath from an item. */
  fields: Record<string, string>;
  links: string[];
}

const SCRIPTS = 'script[type="application/ld+json"]';
const LIST_KEYS = ['itemListElement', 'blogPost', 'hasPart'];
const ITEM_TYPE = /^\w*(Article|Posting|Product|Event|Recipe|Episode)$/;
const FIELD_KEYS = {
  title: ['headline', 'name', 'title'],
  link: ['url', '@id'],
  date: ['datePublished', 'datePosted', 'startDate'],
  image: ['image'],
  summary: ['description'],
  author: ['author'],
};
const MAX_DEPTH = 12;

const isObject = (value: Json | undefined): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function objectsIn(value: Json, depth = 0): JsonObject[] {
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return [];
  const inner = Object.values(value).flatMap((member) => objectsIn(member, depth + 1));
  return isObject(value) ? [value, ...inner] : inner;
}

/** A ListItem states its facts itself or in its `item`. */
function findIn(member: JsonObject, keys: string[]): { path: string; value: Json | undefined } | undefined {
  const { item } = member;
  if (typeof item === 'string' && keys.includes('url')) return { path: '$.item', value: item };
  for (const [prefix, source] of [
    ['$.item', item],
    ['$', member],
  ] as const) {
    const key = isObject(source) && keys.find((name) => source[name]);
    if (key) return { path: key.startsWith('@') ? `${prefix}['${key}']` : `${prefix}.${key}`, value: source[key] };
  }
  return undefined;
}

function describe(select: string, members: JsonObject[], base: string): DeclaredList | [] {
  const [first] = members;
  if (!first || members.length < 2) return [];
  const fields = Object.entries(FIELD_KEYS).flatMap(([name, keys]) => {
    const found = findIn(first, keys);
    return found ? [[name, found.path]] : [];
  });
  const links = members.flatMap((member) => {
    const link = findIn(member, FIELD_KEYS.link)?.value;
    return (typeof link === 'string' && resolveUrl(link, base)) || [];
  });
  return { select, fields: Object.fromEntries(fields), links };
}

/** A JSONPath filter sees only what is inside a script's value, so the values themselves are picked by their text. */
function selectorOfType(type: string, isTopLevel: boolean): string {
  if (isTopLevel) return `//script[@type="application/ld+json"][contains(., '"${type}"')] >> $`;
  return `${SCRIPTS} >> $..[?@['@type'] == '${type}']`;
}

/** The lists in the page's JSON-LD, the longest first. */
export function declaredLists({ document, base }: Outline): DeclaredList[] {
  const values = new Set([...document.querySelectorAll(SCRIPTS)].flatMap((script) => embeddedJson(script.textContent)));
  const byType = groupBy(
    [...values].flatMap((value) => objectsIn(value)),
    (object) => object['@type'],
  );
  const lists = [...byType].flatMap(([type, objects]) => {
    if (typeof type !== 'string' || !/^\w+$/.test(type) || type === 'BreadcrumbList') return [];
    const select = selectorOfType(
      type,
      objects.every((object) => values.has(object)),
    );
    const keyed = LIST_KEYS.flatMap((key) =>
      describe(`${select}.${key}[*]`, objects.flatMap((object) => object[key] ?? []).filter(isObject), base),
    );
    return ITEM_TYPE.test(type) ? [...keyed, describe(select, objects, base)].flat() : keyed;
  });
  return lists.sort((a, b) => b.links.length - a.links.length);
}
