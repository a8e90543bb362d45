import { jsonpath } from 'json-p3';
import { extractArticle } from '../article/index.ts';
import type { Sanitize } from '../article/sanitize.ts';
import type { Article } from '../article/types.ts';
import { parseContent, parseFor, parseToExtract } from '../extract/html.ts';
import { extract, extractFrom } from '../extract/index.ts';
import { kindOf, parseJsonPage } from '../extract/page-kind.ts';
import type { Context, Extraction, Page } from '../extract/types.ts';
import { markUnchanging } from '../extract/unchanging.ts';
import { Failure } from '../failure/failure.ts';
import { proposeRules } from '../infer/index.ts';
import { isEmptinessExplained } from '../repair/empty.ts';
import { type Extension, extendRule } from '../repair/extend.ts';
import { checkFit, describeShape, isRepairable, repairRule } from '../repair/index.ts';
import type { KnownItem } from '../repair/known.ts';
import { type Session, sessionOf } from '../repair/session.ts';
import { isShapeCurrent, type Sketch, sketchList } from '../repair/sketch.ts';
import { type Survey, surveyList } from '../repair/survey.ts';
import { recogniseWall } from '../repair/walls.ts';
import type { ArticleRule } from '../rule/article-schema.ts';
import { coversPage, hostOf } from '../rule/naming.ts';
import type { Rule } from '../rule/schema.ts';
import { selectorsOf } from '../rule/selector-of.ts';
import type { Shape } from '../rule/shape-schema.ts';

export interface Reading extends Extraction {
  fit: ReturnType<typeof checkFit>;
  /** The instants that were counted from the time of reading. */
  relativeDates: number[];
  /** The rest is there only for HTML. */
  session?: Session;
  survey?: Survey | null;
  /** Missing where the rule's own shape still stands. */
  description?: { shape: Shape | null; sketch: Sketch };
  /** Whether an empty list is explained, by the page's words or by the rule's own condition. */
  isExplained?: boolean;
}

type Findings = Omit<Reading, 'relativeDates'>;

/** Given for the page whose list a feed compares from run to run. No other is surveyed or described. */
export interface Tracking {
  /** The sketch that goes with the rule's shape, unless that is to be described anew in any case. */
  sketch: Sketch | null;
}

export interface RepairClues {
  known: KnownItem[];
  lostFields: string[];
}

/** The part of a run that needs a DOM. It takes and gives plain data, so it can be in another process. */
export interface Reader {
  /** Throws when the page is a wall in front of the one that was asked for. */
  read(rule: Rule, page: Page, tracking?: Tracking | null): Promise<Reading>;
  repair(rule: Rule, page: Page, clues: RepairClues): Promise<ReturnType<typeof repairRule>>;
  extend(rule: Rule, page: Page, extension: Extension): Promise<Rule | null>;
  /** The rule's detail fields from an item's own page. */
  readDetail(rule: Rule, page: Page): Promise<Extraction>;
  /** Null for a page that is no article. Throws for a wall. */
  readArticle(page: Page, rules: ArticleRule[]): Promise<Article | null>;
}

const WORDS_OF_A_WALL = 300;
const NOTHING: Extraction = { title: null, language: null, items: [], next: null, follow: [], problems: [] };

const readsMarkup = (rule: Rule): boolean => selectorsOf(rule.items).some((selector) => !selector.startsWith('$'));

/** Whether the list that the rule names is present and empty. False for a list that is missing. */
function isEmptyJsonList(rule: Rule, page: Page): boolean {
  if (kindOf(page) !== 'json') return false;
  const json = parseJsonPage(page);
  const paths = selectorsOf(rule.items).filter((selector) => /^\$[^?>]*$/.test(selector));
  const lists = paths.flatMap((path) => jsonpath.query(path.replace(/(\[\*\]|\.\*)$/, ''), json).values());
  return lists.some((list) => Array.isArray(list) && list.length === 0);
}

export function createReader(currentContext: () => Context, sanitize: Sanitize): Reader {
  const parse = (page: Page): Document => parseContent(page.text, currentContext().parser);
  const parseToRead = (rule: Rule, page: Page): Document => parseFor(rule, page.text, currentContext().parser);
  const optionsFor = ({ url }: Page) => ({ ...currentContext(), url });

  function safe<T extends Extraction>(extraction: T): T {
    return {
      ...extraction,
      items: extraction.items.map((item) => (item.content ? { ...item, content: sanitize(item.content) } : item)),
    };
  }

  function refuseWall(parsed: Document, { url }: Page): void {
    const wall = recogniseWall(parsed, url);
    if (wall) throw new Failure(`${wall}-page`, { site: hostOf(url) });
  }

  function readMarkup(rule: Rule, page: Page, context: Context, tracking: Tracking | null): Findings {
    const parsed = markUnchanging(parseToExtract(rule, page.text, context.parser));
    const options = optionsFor(page);
    const extraction = extractFrom(rule, parsed, page.url, context);
    const fit = checkFit(rule, parsed, extraction.items, options);
    if (fit !== 'fits' || !coversPage(rule, page.url)) refuseWall(parsed, page);
    if (fit === 'fits' && !tracking) return { ...extraction, fit };
    const findings = { ...extraction, fit, session: sessionOf(parsed) };
    if (fit === 'empty') return { ...findings, isExplained: isEmptinessExplained(rule, parsed, page.url) };
    if (fit !== 'fits') return findings;
    const survey = surveyList(rule, parsed, extraction.items, page.url);
    if (!isRepairable(rule)) return { ...findings, survey };
    const sketch = sketchList(rule, parsed, extraction.items, survey, page.url);
    if (tracking?.sketch && isShapeCurrent(rule, tracking.sketch, sketch)) return { ...findings, survey };
    return { ...findings, survey, description: { shape: describeShape(rule, parsed, options), sketch } };
  }

  function readData(rule: Rule, page: Page, context: Context): Findings {
    const extraction = extract(rule, page, context);
    const fit = extraction.items.length > 0 ? 'fits' : !rule.items || isEmptyJsonList(rule, page) ? 'empty' : 'noItems';
    return { ...extraction, fit };
  }

  function readAny(rule: Rule, page: Page, context: Context, tracking: Tracking | null): Findings {
    const isHtml = kindOf(page) === 'html';
    if (isHtml && readsMarkup(rule)) return readMarkup(rule, page, context, tracking);
    if (isHtml) refuseWall(parse(page), page);
    if (isHtml && !rule.items) return { ...NOTHING, fit: 'noItems' };
    return readData(rule, page, context);
  }

  return {
    async read(rule, page, tracking = null) {
      const relativeDates: number[] = [];
      const context: Context = { ...currentContext(), onRelative: (date) => relativeDates.push(date) };
      return { ...safe(readAny(rule, page, context, tracking)), relativeDates };
    },

    async extend(rule, page, extension) {
      return kindOf(page) === 'html' ? extendRule(rule, parseToRead(rule, page), extension, optionsFor(page)) : null;
    },

    async repair(rule, page, clues) {
      if (kindOf(page) !== 'html') return null;
      if (rule.items) return repairRule(rule, parseToRead(rule, page), { ...optionsFor(page), ...clues });
      // A bare address means the page's main list, unless it has been a feed until now.
      const [proposal] = proposeRules(parse(page), optionsFor(page));
      return proposal ? { rule: { ...rule, ...proposal, url: rule.url }, isSure: clues.known.length === 0 } : null;
    },

    async readArticle(page, rules) {
      const article = extractArticle(page, { ...currentContext(), sanitize, rules });
      const mayBeWall = (article?.wordCount ?? 0) < WORDS_OF_A_WALL && kindOf(page) === 'html';
      if (mayBeWall) refuseWall(parse(page), page);
      return article;
    },

    async readDetail({ version, url, detail, definitions, locale, timeZone }, page) {
      const kind = kindOf(page);
      const whole: Rule = {
        version,
        url,
        items: kind === 'json' ? '$' : ':root',
        fields: detail?.fields,
        definitions,
        locale,
        timeZone,
      };
      const extraction = extract(whole, page, currentContext());
      if (extraction.items.length > 0) return safe(extraction);
      if (kind === 'html') refuseWall(parse(page), page);
      return extraction;
    },
  };
}
