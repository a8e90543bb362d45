// What pages call the parts of an item, and write on them. Inference uses the same words.
import { wordsOf } from '../name-words.ts';

/** What the page's author called an element, as lower-case words. */
export const nameWordsOf = (element: Element): string =>
  wordsOf(['class', 'itemprop', 'data-testid', 'rel'].map((name) => element.getAttribute(name) ?? '').join(' '));

export const SCREEN_READER_NAMES =
  /\b(sr only|visually ?hidden|screen ?reader|offscreen|show for sr|element invisible)\b/;
export const DATE_NAMES = /\b(date\w*|time\w*|published|posted|pubdate|created|age|ago|when)\b/;
export const NOT_DATE_NAMES = /\b(duration|price|rating|version|read(ing)? time|cook\w*)\b/;
export const SUMMARY_NAMES =
  /\b(summary|excerpt|desc|description|teaser|snippet|abstract|dek|lead|intro|standfirst|blurb)\b/;
export const NOT_SUMMARY_NAMES =
  /\b(meta\w*|byline|authors?|tags?|categor\w+|footer|actions?|share|price|date|url|stats|rating|button|btn|sr only|visually ?hidden|screen reader|caption|credit)\b/;
export const AUTHOR_NAMES = /\b(authors?|byline)\b/;
export const PROFILE_ADDRESS =
  /[/?&](authors?|users?|members?|profiles?|people|staff|by)([/=?]|\.php)|\/([@~][^/]*\/?$|u\/)|[/=]user:/i;
export const TOPIC_ADDRESS =
  /[/?&](tags?|tagged|categor(y|ies|y_name)|cat|labels?)[/=][^/]+\/?$|\/topics?\/[a-z-]+\/?$/i;
export const DECORATION_NAMES =
  /\b(icons?|avatars?|badges?|flags?|emoji|smil(ie|ey)s?|stars?|rating|spinner|swatch\w*|status|arrow|bullet|buttons?)\b/;
export const DECORATION_ADDRESS = /\/(icons?|avatars?|smilies|emoji|flags|buttons)\//;
/** In pixels. Anything smaller is an icon. */
export const SMALLEST_PICTURE = 40;

const READ_MORE =
  `(read|learn|see|view|show|find out) (more|on|all|(the )?(full )?(story|article|post|details?|event|job))
  |continue reading|keep reading|more( info(rmation)?| details)?|details?|read|view|open|full story|click here
  |weiterlesen|mehr( erfahren| lesen| dazu)?|lire la suite|en savoir plus|lire plus|leer más|ver más|seguir leyendo
  |leia mais|saiba mais|leggi (tutto|di più)|continua a leggere|lees (meer|verder)|läs mer|les mer|læs mere|lue lisää
  |czytaj (więcej|dalej)|více|devamını oku|подробнее|читать (далее|дальше)|阅读(更多|全文)|查看(详情|更多)|详情|更多
  |続きを読む|詳細|더 ?보기|اقرأ المزيد`.replace(/\s*\n\s*/g, '');

/** The whole text of a link that leads to an item without naming it. */
export const READ_MORE_LABEL = new RegExp(`^\\P{L}*(${READ_MORE})\\P{L}*$`, 'iu');
