import { valueIn } from '../extract/item.ts';
import { textOf } from '../extract/value.ts';
import { failureOf } from '../failure/failure.ts';
import { warning } from '../failure/warning.ts';
import type { ModelInput } from '../model/model.ts';
import type { RunContext } from './context.ts';
import { MAX_ATTEMPTS } from './decide.ts';
import type { Enriched } from './enrich.ts';
import { keepsIgnoring, laterFields } from './filter.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { FeedItem } from './types.ts';

/** How far back to look for items that the model has failed on. */
const RETRIED_AMONG = 100;

/** The stored items that went ahead without the model's answer, as this run has left them. */
async function itemsToAskAgain({ environment }: RunContext, changes: Enriched): Promise<FeedItem[]> {
  const corrected = new Map(changes.corrected.map((item) => [item.id, item]));
  const dealtWith = new Set([
    ...[...changes.news, ...changes.dismissed].map(({ id }) => id),
    ...changes.retried.keys(),
  ]);
  return (await environment.items.newest(RETRIED_AMONG))
    .filter(({ id, held, modelFailures }) => modelFailures && !held && !dealtWith.has(id))
    .map((item) => corrected.get(item.id) ?? item);
}

function afterModelFailure({ modelFailures = 0, ...item }: FeedItem): FeedItem {
  return modelFailures + 1 < MAX_ATTEMPTS ? { ...item, modelFailures: modelFailures + 1 } : item;
}

/** Has the user's model tag new items and answer the rule's questions. `unanswered` are the ids that it failed on. */
export async function applyModel(
  context: RunContext,
  changes: Enriched,
): Promise<Enriched & { unanswered: Set<string> }> {
  const {
    rule,
    environment: { model },
  } = context;
  if (!model) return { ...changes, unanswered: new Set() };
  const articles = new Map(changes.articles.map(({ id, article }) => [id, article.text]));
  function passageOf(item: FeedItem): ModelInput {
    const text = rule.ask?.from
      ? textOf(valueIn(item, rule.ask.from))
      : (articles.get(item.id) ?? item.content ?? item.summary ?? '');
    return { title: item.title, text };
  }

  const retried = changes.corrected.filter(({ id, pending }) => changes.retried.has(id) && pending === undefined);
  const late = await itemsToAskAgain(context, changes);
  const corrected = [...new Map([...changes.corrected, ...late].map((item) => [item.id, item])).values()];
  const asked = [...changes.news, ...retried, ...late];
  const unanswered = new Set(asked.map(({ id }) => id));
  const kept = new Map([...changes.news, ...corrected].map((item) => [item.id, item]));
  const dismissed = [...changes.dismissed];
  const passages = asked.map(passageOf);
  try {
    while (asked.length > 0) {
      const size = model.batchSize(passages);
      const answers = await model.describe(passages.splice(0, size), rule.ask?.fields ?? {});
      for (const [index, { modelFailures, ...item }] of asked.splice(0, size).entries()) {
        kept.set(item.id, item);
        const answer = answers[index];
        if (!answer) continue;
        const answered = {
          ...item,
          tags: [...new Set([...item.tags, ...answer.tags])],
          custom: { ...item.custom, ...answer.fields },
        };
        unanswered.delete(item.id);
        kept.set(item.id, answered);
        if (keepsIgnoring(rule, answered, item.pending === undefined ? [] : laterFields(rule))) continue;
        kept.delete(item.id);
        dismissed.push({ id: item.id, whileRule: fingerprintOf(rule).whole });
      }
    }
  } catch (error) {
    for (const item of asked) kept.set(item.id, afterModelFailure(item));
    context.note(warning('ask', 'model-failed', { reason: failureOf(error) }));
  }
  const updated = (items: FeedItem[]): FeedItem[] => items.flatMap(({ id }) => kept.get(id) ?? []);
  return { ...changes, news: updated(changes.news), corrected: updated(corrected), dismissed, unanswered };
}
