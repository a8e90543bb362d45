import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import type { Condition } from '../../lib/rule/condition-schema.ts';
import { canBeTyped, formatWords, parseWords } from '../../lib/rule/mentions.ts';
import { ALL_TEXT } from '../../lib/rule/standard-fields.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { fieldLabel } from '../ui/fields.ts';
import { WordsInput } from '../ui/WordsInput.tsx';
import { fieldNames } from './FieldChoices.tsx';
import type { FormProps } from './useDraft.ts';

const LISTS = ['include', 'exclude'] as const;
const COMPARISONS = ['contains', 'containsAny', 'equals', 'matches', 'above', 'below'] as const;
type Comparison = (typeof COMPARISONS)[number];

/** One comparison, with one value or a list of words: what a row of the form can say. */
function simpleParts({ field, ...tests }: Condition): { comparison: Comparison; value: string } | null {
  const [[key, value] = [], ...more] = Object.entries(tests);
  const comparison = COMPARISONS.find((known) => known === key);
  if (!comparison || more.length > 0) return null;
  const { contains } = tests;
  if (Array.isArray(contains) && canBeTyped(contains))
    return { comparison: 'containsAny', value: formatWords(contains) };
  return Array.isArray(value) ? null : { comparison, value: String(value) };
}

function conditionOf(field: Condition['field'], comparison: string, typed: string): Condition {
  if (comparison === 'containsAny') return { field, contains: parseWords(typed) };
  const isNumber = /^(above|below|equals)$/.test(comparison) && String(Number(typed)) === typed;
  return { field, [comparison]: isNumber ? Number(typed) : typed };
}

function Comparing({
  condition,
  names,
  onChange,
}: {
  condition: Condition;
  names: string[];
  onChange(condition: Condition): void;
}): ReactNode {
  const parts = simpleParts(condition);
  if (!parts) return <code className="grow one-line">{JSON.stringify(condition)}</code>;
  const { field, contains = [] } = condition;
  const { comparison, value } = parts;
  const chosen = [field ?? []].flat();
  const input = { className: 'editor-value grow', 'aria-label': t('filter.value') };
  return (
    <>
      <select
        aria-label={t('filter.field')}
        value={chosen.join()}
        onChange={(event) => onChange(conditionOf(event.target.value || undefined, comparison, value))}
      >
        <option value="">{t('filter.anyText')}</option>
        {chosen.length > 1 && <option value={chosen.join()}>{chosen.map(fieldLabel).join(', ')}</option>}
        {[...new Set([ALL_TEXT, ...names, ...chosen])].map((name) => (
          <option key={name} value={name}>
            {fieldLabel(name)}
          </option>
        ))}
      </select>
      <select
        aria-label={t('filter.comparison')}
        value={comparison}
        onChange={(event) => onChange(conditionOf(field, event.target.value, value))}
      >
        {COMPARISONS.map((known) => (
          <option key={known} value={known}>
            {t(`filter.${known}`)}
          </option>
        ))}
      </select>
      {comparison === 'containsAny' ? (
        <WordsInput {...input} words={[contains].flat()} onChange={(words) => onChange({ field, contains: words })} />
      ) : (
        <input
          {...input}
          dir="auto"
          value={value}
          onChange={(event) => onChange(conditionOf(field, comparison, event.target.value))}
        />
      )}
    </>
  );
}

export function FiltersForm({ rule, change, errorAt }: FormProps): ReactNode {
  return LISTS.map((list) => {
    const conditions = rule[list] ?? [];
    const set = (changed: Condition[]): void => change({ [list]: changed.length > 0 ? changed : undefined });
    return (
      <fieldset key={list} className="editor-filters stack">
        <legend className="editor-legend">{t(`filter.${list}`)}</legend>
        {conditions.map((condition, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: conditions have no ids
          <div key={index}>
            <div className="row wrap">
              <Comparing
                condition={condition}
                names={fieldNames(rule)}
                onChange={(changed) => set(conditions.with(index, changed))}
              />
              <IconButton
                label={t('filter.remove')}
                icon={Trash2}
                onClick={() => set(conditions.toSpliced(index, 1))}
              />
            </div>
            <p className="labelled-error small">{errorAt(`${list}.${index}`)}</p>
          </div>
        ))}
        <p>
          <Button icon={Plus} onClick={() => set([...conditions, { contains: '' }])}>
            {t('filter.add')}
          </Button>
        </p>
      </fieldset>
    );
  });
}
