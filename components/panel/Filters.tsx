import './filters.css';
import { ChevronDown, ChevronUp, ListFilter } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import type { View } from '../../lib/picker/protocol.ts';
import { readMentions } from '../../lib/rule/mentions.ts';
import { hostOf } from '../../lib/rule/naming.ts';
import type { Rule } from '../../lib/rule/schema.ts';
import { Button } from '../ui/Button.tsx';
import { WordsInput } from '../ui/WordsInput.tsx';
import type { Contents } from './useContents.ts';

const LISTS = ['include', 'exclude'] as const;

interface FiltersProps {
  view: View;
  rule: Rule;
  onChange(change: Contents): void;
}

/** The bar above the preview: which items the feed keeps, and whether it fetches their articles. */
export function Filters({ view: { count, filteredOut, items, url }, rule, onChange }: FiltersProps): ReactNode {
  const id = useId();
  const lists = LISTS.map((list) => ({ list, ...readMentions(list, rule[list]) }));
  const others = lists.reduce((sum, each) => sum + each.others, 0);
  const isFiltering = Boolean(rule.include?.length || rule.exclude?.length);
  const [isOpen, setIsOpen] = useState(isFiltering);
  const hosts = items.flatMap(({ link }) => (link ? hostOf(link) : []));
  const hasLinks = Boolean(rule.fields?.link) || hosts.length > 0;
  const otherSite = hosts.find((host) => host !== hostOf(url));

  return (
    <div className="panel-filters small">
      <div className="panel-tools row">
        <Button variant="quiet" icon={ListFilter} aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
          {t('panel.filter.toggle')}
          {isOpen ? <ChevronUp /> : <ChevronDown />}
        </Button>
        <p className="panel-kept grow" role="status">
          {isFiltering && t('panel.filter.kept', { kept: count - filteredOut, count })}
        </p>
        {(hasLinks || rule.fullText) && (
          <label className="row" title={t('panel.fullTextHint')}>
            {t('panel.fullText')}
            <input
              type="checkbox"
              role="switch"
              className="panel-switch"
              aria-checked={rule.fullText ?? false}
              checked={rule.fullText ?? false}
              onChange={({ target }) => onChange({ fullText: target.checked })}
            />
          </label>
        )}
      </div>
      {rule.fullText && otherSite && (
        <p className="panel-elsewhere soft">{t('panel.fullTextElsewhere', { site: otherSite })}</p>
      )}
      {isOpen && (
        <div className="panel-words">
          {lists.map(({ list, words }) => (
            <label key={list} htmlFor={id + list}>
              {t(`panel.filter.${list}`)}
              <WordsInput
                id={id + list}
                // The user who has just opened an empty filter is about to type.
                autoFocus={list === 'include' && !isFiltering}
                aria-describedby={id}
                placeholder={t(`panel.filter.${list}Example`)}
                words={words}
                onChange={(changed) => onChange({ [list]: changed })}
              />
            </label>
          ))}
          <p id={id} className="soft">
            {t('panel.filter.hint')} {others > 0 && t('panel.filter.others', others)}
          </p>
        </div>
      )}
    </div>
  );
}
