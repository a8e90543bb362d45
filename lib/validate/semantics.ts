import { compileItems } from '../extract/collection.ts';
import { compileTest } from '../extract/condition.ts';
import { type Compiling, compileField, inReadingOrder, startCompiling } from '../extract/fields/compile.ts';
import { isHelper } from '../extract/item.ts';
import { patternAt } from '../extract/pattern.ts';
import { checkCss } from '../extract/select/index.ts';
import type { Parser } from '../extract/types.ts';
import { Failure, type FailureData } from '../failure/failure.ts';
import { sentence } from '../failure/sentence.ts';
import { fieldSets } from '../rule/definitions.ts';
import { targetOf } from '../rule/page-step-schema.ts';
import type { Field, Rule } from '../rule/schema.ts';
import { didYouMean } from '../rule/spelling.ts';
import { ALL_TEXT, STANDARD_FIELDS, STANDARD_NAMES } from '../rule/standard-fields.ts';

type Check = () => unknown;

/** What the schema cannot see: selectors, patterns and names that refer to nothing. Each part is checked alone. */
export function checkSemantics(rule: Rule, parser?: Parser): FailureData[] {
  const compiling = startCompiling(rule, parser?.parseFromString('', 'text/html'));
  const { items, next } = rule;
  const render = typeof rule.render === 'object' ? rule.render : undefined;
  const checks: Check[] = [
    () => items && compileItems(items, 'items', compiling.probe),
    ...fieldChecks(rule.fields ?? {}, 'fields', compiling),
    ...(rule.also ?? []).flatMap((collection, index) => [
      () => compileItems(collection.items, `also.${index}.items`, compiling.probe),
      ...fieldChecks(collection.fields ?? {}, `also.${index}.fields`, compiling),
    ]),
    () => next && inReadingOrder([compileField('link', next, 'next', compiling)]),
    ...fieldChecks(rule.detail?.fields ?? {}, 'detail.fields', compiling),
    () => render?.waitFor && checkCss(render.waitFor, 'render.waitFor', compiling.probe),
    () => render?.press && checkCss(render.press, 'render.press', compiling.probe),
    ...(render?.steps ?? []).map(targetOf).map(
      ({ verb, css }, index) =>
        () =>
          checkCss(css, `render.steps.${index}.${verb}`, compiling.probe),
    ),
    ...referenceChecks(rule),
    ...changeChecks(rule),
  ];
  const failures = checks.flatMap(failuresIn);
  return failures.length > 0 ? failures : failuresIn(() => checkTemplates(rule));
}

export function failuresIn(check: Check): FailureData[] {
  try {
    check();
    return [];
  } catch (error) {
    if (error instanceof Failure) return [error.data];
    throw error;
  }
}

function fieldChecks(fields: Record<string, Field>, path: string, compiling: Compiling): Check[] {
  return Object.entries(fields).map(
    ([name, field]) =>
      () =>
        compileField(name, field, `${path}.${name}`, compiling),
  );
}

function checkTemplates(rule: Rule): void {
  const compiling = startCompiling(rule);
  const fields = [rule, ...(rule.also ?? [])].flatMap((collection, index) => {
    const path = index === 0 ? 'fields' : `also.${index - 1}.fields`;
    return Object.entries(collection.fields ?? {}).map(([name, field]) =>
      compileField(name, field, `${path}.${name}`, compiling),
    );
  });
  inReadingOrder(fields, rule.items || rule.also ? [] : STANDARD_NAMES);
}

/** A condition on a field that is not watched could never hold, and the feed would stay silent. */
function changeChecks({ changes: { when = [], ignore = [] } = {}, watch = [] }: Rule): Check[] {
  const conditions = when.map(({ field }, index) => () => {
    if (field === undefined ? watch.length > 0 : watch.includes(field)) return;
    throw new Failure('condition-unwatched', {}, { path: `changes.when.${index}` });
  });
  return [...conditions, ...ignore.map((pattern, index) => () => patternAt(pattern, `changes.ignore.${index}`))];
}

function referenceChecks(rule: Rule): Check[] {
  const own = [...fieldSets(rule), rule.ask?.fields ?? {}].flatMap(Object.keys);
  // Filters, `identity` and `watch` see the finished item, whose id is a hash and whose helper fields are gone.
  const known = [...STANDARD_NAMES, ...own].filter((name) => name !== 'id' && !isHelper(name));
  const checkName = (name: string, path: string): void => {
    if (known.includes(name)) return;
    const advice = didYouMean(name, known) ?? sentence('use-one-of', { known: [...new Set(known)].join(', ') });
    throw new Failure('unknown-field', { name, advice }, { path });
  };
  const lists = (['identity', 'watch'] as const).flatMap((key) =>
    (rule[key] ?? []).map((name, index) => () => checkName(name, `${key}.${index}`)),
  );
  const conditions = (['include', 'exclude'] as const).flatMap((key) =>
    (rule[key] ?? []).map((condition, index) => () => {
      for (const name of [condition.field ?? []].flat())
        if (name !== ALL_TEXT) checkName(name, `${key}.${index}.field`);
      compileTest(condition, `${key}.${index}`);
    }),
  );
  const asked = Object.keys(rule.ask?.fields ?? {}).map((name) => () => {
    if (STANDARD_FIELDS.has(name)) throw new Failure('ask-standard-field', { name }, { path: `ask.fields.${name}` });
  });
  return [...lists, ...conditions, ...asked, () => rule.ask?.from && checkName(rule.ask.from, 'ask.from')];
}
