import type { Condition } from '../rule/condition-schema.ts';
import type { Rule } from '../rule/schema.ts';
import { ALL_TEXT } from '../rule/standard-fields.ts';
import { compileTest } from './condition.ts';
import { valueIn } from './item.ts';
import { textOfMarkup } from './markup-text.ts';
import type { Item, Json } from './types.ts';
import { listOf } from './value.ts';

export const DEFAULT_FIELDS = ['title', 'summary'];

/** What a reader sees of the item: no addresses, and the content without its markup. */
function textsOf({ title, summary, author, tags, content, custom }: Item): Json[] {
  const own = Object.values(custom).flatMap(listOf);
  const ownTexts = own.filter((value) => typeof value === 'string' && !/^https?:\/\/\S+$/.test(value));
  return [title, summary, author, ...tags, content && textOfMarkup(content), ...ownTexts];
}

/** Feeds differ in which element holds the body, so without a `field` an entry's content counts too. */
function valuesFor({ field }: Condition, item: Item, isEntry: boolean): Json[] {
  const names = [field ?? DEFAULT_FIELDS].flat();
  const values = names.flatMap((name) => (name === ALL_TEXT ? textsOf(item) : listOf(valueIn(item, name))));
  const readsContent = field ? names.includes('content') : isEntry;
  return readsContent && item.content ? [...values, textOfMarkup(item.content)] : values;
}

/** Whether the item meets all of the rule's `include` conditions and none of its `exclude` conditions. */
export function keeps(rule: Pick<Rule, 'include' | 'exclude' | 'items'>, item: Item): boolean {
  const meets = (key: string) => (condition: Condition, index: number) =>
    compileTest(condition, `${key}.${index}`)(valuesFor(condition, item, rule.items === undefined));
  return (rule.include ?? []).every(meets('include')) && !rule.exclude?.some(meets('exclude'));
}
