// What the panel and the content script say to each other over their private port.

import { z } from 'zod';
import { REFUSALS } from '../links/steps.ts';
import { articleRuleSchema } from '../rule/article-schema.ts';
import { pageStep } from '../rule/page-step-schema.ts';
import { ruleSchema } from '../rule/schema.ts';

/** In fractions of the frame's width and height, which mean the same on both sides at any zoom. */
const point = z.object({ x: z.number(), y: z.number() });
const box = point.extend({ width: z.number(), height: z.number() });

/** What the next click on the page means. While browsing it means nothing: the page gets it. */
const mode = z.union([
  z.object({ kind: z.enum(['items', 'next', 'region', 'leaveOut', 'browse']) }),
  z.object({ kind: z.literal('field'), name: z.string().min(1) }),
]);

const scope = z.enum(['section', 'stories']);

/** The filters that the panel will save with the rule of this id, which the preview follows. */
const filters = ruleSchema.pick({ id: true, include: true, exclude: true });

const edit = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['undo', 'redo', 'reset', 'otherList', 'removeNext', 'wider', 'narrower', 'keepLabelled']) }),
  z.object({ kind: z.literal('scope'), scope }),
  z.object({ kind: z.literal('removeField'), name: z.string() }),
  /** A null field stands for the items' selector. */
  z.object({ kind: z.literal('type'), field: z.string().nullable(), selector: z.string() }),
  z.object({ kind: z.literal('reopen'), id: z.string() }),
  z.object({ kind: z.literal('filter'), filters }),
]);

export const commandSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('hover'), at: point.nullable() }),
  z.object({ kind: z.literal('step'), by: z.union([z.literal(1), z.literal(-1)]) }),
  /** Without a point, on what the keyboard has reached. */
  z.object({ kind: z.literal('click'), at: point.nullable() }),
  z.object({ kind: z.literal('scroll'), at: point, left: z.number(), top: z.number() }),
  /** With `isDone` the work is saved, and what the user does on the page is not recorded. */
  z.object({ kind: z.literal('mode'), mode, isDone: z.boolean().optional() }),
  z.object({ kind: z.literal('removeStep'), index: z.int().min(0) }),
  z.object({ kind: z.literal('edit'), edit }),
  z.object({ kind: z.literal('panelMoved'), box }),
  z.object({ kind: z.literal('close') }),
]);

const proof = z.discriminatedUnion('state', [
  z.object({ state: z.enum(['checking', 'rendering', 'rendered', 'replaying', 'replayed', 'differs', 'unseen']) }),
  z.object({ state: z.literal('proved'), count: z.int() }),
  z.object({ state: z.literal('collected'), count: z.int() }),
  z.object({ state: z.literal('failed'), needsPermission: z.boolean(), message: z.string() }),
]);

const text = z.string().nullable();
const webUrl = z.url({ protocol: /^https?$/ });

const previewItem = z.object({
  id: z.string(),
  title: text,
  link: text,
  date: text,
  summary: text,
  author: text,
  image: webUrl.nullable().catch(null),
  custom: z.record(z.string(), z.json()),
});

const recording = z.object({
  steps: z.array(pageStep),
  /** The last thing that the user did which is not among the steps, and why. */
  skipped: z.object({ reason: z.enum([...REFUSALS, 'tooMany']), label: z.string() }).nullable(),
});

const view = z.object({
  task: z.literal('feed'),
  url: webUrl,
  pageTitle: z.string(),
  mode,
  rule: ruleSchema.nullable(),
  origin: z.enum(['proposal', 'clicks', 'region']),
  /** How many items the rule finds, before its filters. */
  count: z.int(),
  filteredOut: z.int(),
  /** The first of those that pass the filters. */
  items: z.array(previewItem),
  coverage: z.array(z.object({ name: z.string(), count: z.int() })),
  next: text,
  proof,
  recording: recording.optional(),
  canUndo: z.boolean(),
  canRedo: z.boolean(),
  proposals: z.object({ shown: z.int(), count: z.int() }),
  /** On a front page, how many items the clicked section has, and how many stories the page. */
  scopes: z.object({ chosen: scope, section: z.int(), stories: z.int() }).nullable(),
  /** The items that are left out for a label such as "Sponsored". */
  leftOut: z.object({ count: z.int(), labels: z.array(z.string()) }),
  /** Examples of what a watched region's proof found to differ by itself. */
  noise: z.array(z.string()),
  covering: z.array(z.object({ id: z.string(), name: z.string(), firstTitle: text })),
  declaredFeeds: z.array(webUrl),
  frameUrl: webUrl.nullable(),
  /** Why the last click or edit changed nothing. */
  rejection: z
    .object({ reason: z.enum(['noList', 'outsideItem', 'noLink', 'noOtherSize', 'selector']), detail: z.string() })
    .nullable(),
});

/** Picked like a field of an article, but adds to what is removed. */
export const REMOVE = 'remove';

const articleView = view.pick({ url: true, mode: true, canUndo: true, canRedo: true }).extend({
  task: z.literal('article'),
  rule: articleRuleSchema,
  /** The site's other rules for this page, which apply first. */
  others: z.array(articleRuleSchema),
  canResize: z.boolean(),
});

const outlines = z.object({
  items: z.array(box),
  leftOut: z.array(box),
  fields: z.record(z.string(), z.array(box)),
  /** The text that the user will want to read and click, which the panel keeps clear of. */
  headlines: z.array(box),
  target: z.object({ box, text: z.string(), effect: z.enum(['pick', 'add', 'reject']) }).nullable(),
});

export const updateSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('view'), view: z.discriminatedUnion('task', [view, articleView]) }),
  z.object({ kind: z.literal('outlines'), outlines }),
]);

export type Point = z.infer<typeof point>;
export type Box = z.infer<typeof box>;
export type Mode = z.infer<typeof mode>;
export type Edit = z.infer<typeof edit>;
export type Filters = z.infer<typeof filters>;
export type Command = z.infer<typeof commandSchema>;
export type Proof = z.infer<typeof proof>;
export type Recording = z.infer<typeof recording>;
export type PreviewItem = z.infer<typeof previewItem>;
export type View = z.infer<typeof view>;
export type ArticleView = z.infer<typeof articleView>;
export type AnyView = View | ArticleView;
export type Outlines = z.infer<typeof outlines>;
export type Update = z.infer<typeof updateSchema>;
