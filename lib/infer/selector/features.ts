import { attributeOf, isLastOfType, rankOfType } from '../page/boxes.ts';
import { perBox } from '../page/cache.ts';
import { type NameQuality, qualityOf, stemOf } from '../page/names.ts';
import type { Box } from '../page/outline.ts';
import { identifier, quoted } from './css.ts';

/** A simple selector. The less likely it is to outlast changes to the page, the more it costs. */
export interface Feature {
  css: string;
  cost: number;
  /** Whether it says what the element is, as `h2` and `.price` do and `div` does not. */
  isDescriptive: boolean;
  test: (box: Box) => boolean;
}

export const NAME_COSTS: Record<NameQuality, number> = {
  meaningful: 1,
  utility: 6,
  generated: 7,
  state: 14,
  serial: 16,
};
const COSTS = {
  descriptiveTag: 1,
  plainTag: 1.2,
  obscure: 1.5,
  stem: 2.9,
  role: 1.8,
  attribute: 4,
  link: 6,
  column: 3,
  position: 8,
};
/** Of two equal names, the shorter reads better. */
const COST_PER_CHARACTER = 0.01;
/** An element's first class tends to name it, and later ones to modify it. */
const COST_PER_PLACE = 0.1;
const ROLE_WORDS =
  /item|post|entry|article|stor(y|ies)|card|product|result|topic|thread|forum|job|event|news|list|feed|content|main|title|head|name|link|date|time|image|img|thumb|photo|summary|excerpt|desc|teaser|author|byline|user|price|pag(er|in)/i;
const DESCRIPTIVE_TAG = /^(h[1-6]|article|main|time|img|picture|figure|cite|address|d[dt]|blockquote|summary)$|-/;
/** Attributes whose values name a role, so that a selector may quote them. */
const ROLE_ATTRIBUTE =
  /^(itemprop|itemtype|role|rel|property|slot|headers|data-(test-?(id)?|qa|cy|component|type|label|role))$/;
/** Attributes whose presence alone can tell elements apart. */
const MARKER_ATTRIBUTE = /^(data-(?!v-|src|lazy|ll-|was-|aos|react)[a-z-]+|datetime|itemscope|colspan|id|title|href)$/;
const LAYOUT_ATTRIBUTE = /^(width|align|valign|bgcolor|size|color|cellpadding)$/;

export function tagFeature({ tag }: Box): Feature {
  const isDescriptive = DESCRIPTIVE_TAG.test(tag);
  const cost = isDescriptive ? COSTS.descriptiveTag : COSTS.plainTag;
  return { css: identifier(tag), cost, isDescriptive, test: (box) => box.tag === tag };
}

function named(css: string, cost: number, test: Feature['test']): Feature {
  return { css, cost: cost + css.length * COST_PER_CHARACTER, isDescriptive: cost <= COSTS.stem, test };
}

function nameCost(name: string, quality: NameQuality): number {
  const isObscure = quality === 'meaningful' && !ROLE_WORDS.test(name);
  return NAME_COSTS[quality] + (isObscure ? COSTS.obscure : 0);
}

function classFeatures({ style }: Box): Feature[] {
  return [...style.classes].flatMap(([name, quality], place) => {
    // Every box of the page is tested, and the plain text rules out most without their styles being worked out.
    const hasClass = (box: Box): boolean => box.className.includes(name) && box.style.classes.has(name);
    const whole = named(`.${identifier(name)}`, nameCost(name, quality) + COST_PER_PLACE * place, hasClass);
    const stem = quality === 'generated' && stemOf(name);
    if (!stem) return whole;
    const hasStem = (box: Box): boolean => box.className.includes(stem) && box.style.kind.includes(stem);
    return [whole, named(`[class*=${quoted(stem)}]`, COSTS.stem, hasStem)];
  });
}

function attributeFeatures(source: Box): Feature[] {
  const features: Feature[] = [];
  for (const name of source.element.getAttributeNames()) {
    const value = attributeOf(source, name);
    const equals = (box: Box): boolean => box.element.getAttribute(name) === value;
    if (name === 'id' && value) {
      const cost = /\d/.test(value) ? NAME_COSTS.serial : nameCost(value, qualityOf(value));
      features.push(named(`#${identifier(value)}`, cost, equals));
    } else if (ROLE_ATTRIBUTE.test(name) && value && !/\d|no(follow|opener|referrer)|^(ugc|external)$/.test(value)) {
      features.push(named(`[${name}=${quoted(value)}]`, COSTS.role, equals));
    } else if (LAYOUT_ATTRIBUTE.test(name) && source.tag !== 'img') {
      features.push(named(`[${name}=${quoted(value)}]`, NAME_COSTS.utility, equals));
    }
    if (MARKER_ATTRIBUTE.test(name)) {
      features.push(named(`[${name}]`, COSTS.attribute, (box) => box.element.hasAttribute(name)));
    }
  }
  return features;
}

/** The start of a link up to its first folder or parameter, and its file type: neither names one item. */
export function linkFeatures(source: Box): Feature[] {
  const href = source.tag === 'a' ? attributeOf(source, 'href') : '';
  const start = /^(?:(?:https?:)?\/\/[^/]+)?[./]*(?:[a-z_-]+\/(?=.)|[a-z_.-]+\?[a-z_]+=)|^https?:\/\/[^/]+\//i.exec(
    href,
  )?.[0];
  const end = /\.[a-z][a-z\d]{2,3}$/.exec(href)?.[0];
  return [
    ...(start
      ? [named(`[href^=${quoted(start)}]`, COSTS.link, (box) => attributeOf(box, 'href').startsWith(start))]
      : []),
    ...(end ? [named(`[href$=${quoted(end)}]`, COSTS.link + 1, (box) => attributeOf(box, 'href').endsWith(end))] : []),
  ];
}

/** Counted by type, which scripts, styles and `noscript` among the siblings do not disturb. */
export function positionFeatures(source: Box): Feature[] {
  const rank = rankOfType(source);
  const cost = source.tag === 'td' ? COSTS.column : COSTS.position;
  const css = rank === 1 ? ':first-of-type' : `:nth-of-type(${rank})`;
  const features = [{ css, cost, isDescriptive: false, test: (box: Box) => rankOfType(box) === rank }];
  if (isLastOfType(source))
    features.push({ css: ':last-of-type', cost: cost + 0.5, isDescriptive: false, test: isLastOfType });
  return features;
}

/** What a box is called, wherever it stands. */
export const namesOf = perBox((box: Box): readonly Feature[] => [
  tagFeature(box),
  ...classFeatures(box),
  ...attributeFeatures(box),
]);
