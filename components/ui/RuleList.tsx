import './logs.css';
import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { homeUrl, ruleName } from '../../lib/rule/naming.ts';
import type { Rule } from '../../lib/rule/schema.ts';
import { Address } from './Address.tsx';
import { Scrollable } from './Scrollable.tsx';
import { useSearch } from './useSearch.tsx';

export interface RuleRow {
  /** A name alone, for a site or an entry that gave no rule. */
  rule: Rule | string;
  remark?: string;
  notes?: string[];
  /** What could harm the user. */
  cautions?: string[];
  /** For one that the user may leave out. */
  choice?: { isChosen: boolean; onChange(isChosen: boolean): void };
}

const nameOf = (rule: RuleRow['rule']): string => (typeof rule === 'string' ? rule : ruleName(rule));

function RuleName({ rule }: Pick<RuleRow, 'rule'>): ReactNode {
  return <bdi className="one-line">{nameOf(rule)}</bdi>;
}

/** Rules that are not the user's yet. */
export function RuleList({ rows }: { rows: RuleRow[] }): ReactNode {
  const { field, found } = useSearch([...rows.entries()], ([, { rule }]) =>
    typeof rule === 'string' ? { name: rule } : { name: ruleName(rule), rule },
  );
  return (
    <>
      {field}
      <Scrollable className="rule-list" hidden={found.length === 0} label={t('import.rules')}>
        <ul className="divided">
          {found.map(([index, { rule, remark, notes, cautions, choice }]) => (
            <li key={index}>
              <p className="row">
                {choice ? (
                  <label className="rule-choice row">
                    <input
                      type="checkbox"
                      checked={choice.isChosen}
                      onChange={(event) => choice.onChange(event.target.checked)}
                    />
                    <RuleName rule={rule} />
                  </label>
                ) : (
                  <RuleName rule={rule} />
                )}
                <Address className="soft small grow" url={typeof rule === 'string' ? '' : homeUrl(rule)} />
                <span className="rule-remark small">{remark}</span>
              </p>
              <p className="run-problems small">{notes?.join('\n')}</p>
              {cautions?.map((caution) => (
                <p key={caution} className="rule-caution small">
                  {caution}
                </p>
              ))}
            </li>
          ))}
        </ul>
      </Scrollable>
    </>
  );
}
