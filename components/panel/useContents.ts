import { useEffect, useEffectEvent, useState } from 'react';
import type { PageLink } from '../../lib/picker/page-link.ts';
import { type FilterList, writeMentions } from '../../lib/rule/mentions.ts';
import type { Rule } from '../../lib/rule/schema.ts';
import { watchesRegion } from '../../lib/watch/region.ts';

/** The page extracts its items again for each change, so it is not told of every key. */
const TYPING_PAUSE_MS = 120;

/** What the user has set. A part that is missing stays as the rule has it. */
export type Contents = Partial<Record<FilterList, string[]>> & { fullText?: boolean };

function withContents(rule: Rule, contents: Contents): Rule {
  const conditionsOf = (list: FilterList): Rule[FilterList] => {
    const words = contents[list];
    return words ? writeMentions(list, words, rule[list]) : rule[list];
  };
  return {
    ...rule,
    include: conditionsOf('include'),
    exclude: conditionsOf('exclude'),
    fullText: (contents.fullText ?? rule.fullText) || undefined,
  };
}

/**
 * The rule with the filter words and the full-text switch, and the way to change them. They are kept here and not in
 * the page's draft, so that they outlast a change of list, and so that saving never misses the last key.
 */
export function useContents(page: PageLink, draft: Rule | null): [Rule | null, (change: Contents) => void] {
  const [byRule, setByRule] = useState(new Map<string | undefined, Contents>());
  const contents = byRule.get(draft?.id) ?? {};
  const rule = draft && !watchesRegion(draft) ? withContents(draft, contents) : draft;

  const filters = { id: rule?.id, include: rule?.include, exclude: rule?.exclude };
  const tellPage = useEffectEvent(() => page.send({ kind: 'edit', edit: { kind: 'filter', filters } }));
  const serialised = JSON.stringify(filters);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the filters are compared by value
  useEffect(() => {
    const timer = setTimeout(tellPage, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [serialised]);

  return [rule, (change) => setByRule(new Map(byRule).set(draft?.id, { ...contents, ...change }))];
}
