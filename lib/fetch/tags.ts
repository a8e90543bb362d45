// Finds a few tags in a page without a DOM, which the worker lacks.

const NOT_MARKUP = /<!--.*?(?:-->|$)|<(script|style|template|textarea)\b.*?(?:<\/\1|$)/gis;
const ATTRIBUTE = /([^\s=/<>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/g;

const NAMED: Record<string, string> = { amp: '&', quot: '"', apos: "'", lt: '<', gt: '>' };
const unescaped = (value: string): string =>
  value.replace(/&(?:(amp|quot|apos|lt|gt)|#(\d{1,3}|x[\da-f]{1,2}));/gi, (_, name?: string, code?: string) =>
    name ? (NAMED[name.toLowerCase()] ?? '') : String.fromCharCode(Number(`0${code}`)),
  );

/** Without comments, scripts and whatever else may only look like tags. */
export const markupOf = (html: string): string => html.replace(NOT_MARKUP, '<');

/** The start tags with this name. A quoted value may hold angle brackets, as an inline SVG does. */
export const tagsIn = (markup: string, name: string): string[] =>
  markup.match(new RegExp(`<${name}\\s(?:[^<>"']|"[^"]*"|'[^']*')*>|<${name}\\s[^<>]*>`, 'gi')) ?? [];

export function attributeOf(tag: string, name: string): string | undefined {
  const [, , ...values] = [...tag.matchAll(ATTRIBUTE)].find(([, own]) => own?.toLowerCase() === name) ?? [];
  const value = values.find((each) => each !== undefined);
  return value && unescaped(value);
}
