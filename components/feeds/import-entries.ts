import { t } from '../../lib/browser/i18n.ts';
import type { Imported } from '../../lib/import/index.ts';
import { classifyImports } from '../../lib/rule/classify-imports.ts';
import type { Rule } from '../../lib/rule/schema.ts';
import type { Site } from '../../lib/rule/site-schema.ts';
import type { Feed } from '../../lib/store/records.ts';
import { articleRulesIn } from '../../lib/trust/article-rules.ts';
import { publicRule, secretNamesIn } from '../../lib/trust/secret-headers.ts';
import { cautionsFor, describeActions } from '../sync/describe-changes.ts';
import type { RuleRow } from '../ui/RuleList.tsx';

interface ImportEntry {
  key: string;
  row: RuleRow;
  /** What importing it stores. Nothing for what could not be read, or is here already. */
  brings?: { rule?: Rule; site?: [host: string, settings: Site] };
}

const secretNotes = (headers: Record<string, string> | undefined): string[] =>
  secretNamesIn(headers).map((name) => t('secrets.imported', { name }));

/** A file's contents as the user is shown them: what could not be read, then its rules, then its sites' settings. */
export function importEntries({ set, notes }: Imported, feeds: Feed[]): ImportEntry[] {
  const notesByRule = Map.groupBy(notes, ({ rule, name }) => rule ?? name);
  const messagesOf = (key: number | string): string[] => notesByRule.get(key)?.map(({ message }) => message) ?? [];
  const arrivals = classifyImports(
    set.rules,
    feeds.map(({ rule }) => rule),
  );
  return [
    ...[...notesByRule.keys()]
      .filter((name) => typeof name === 'string')
      .map((name) => ({
        key: `unread ${name}`,
        row: { rule: name, remark: t('import.effect.leftOut'), notes: messagesOf(name) },
      })),
    ...arrivals.map(({ rule, effect }, index) => ({
      key: `rule ${index}`,
      row: {
        rule,
        remark: t(`import.effect.${effect}`),
        notes: [...messagesOf(index), ...describeActions(publicRule(rule)), ...secretNotes(rule.request?.headers)],
        cautions: cautionsFor({ rule, articleRules: {} }),
      },
      brings: effect === 'same' ? undefined : { rule },
    })),
    ...Object.entries(set.sites ?? {}).map(
      ([host, site]): ImportEntry => ({
        key: `site ${host}`,
        row: {
          rule: host,
          remark: t('import.site'),
          notes: [
            ...(site.articles ? [t('site.articleCount', site.articles.length)] : []),
            ...secretNotes(site.headers),
          ],
          cautions: cautionsFor({ articleRules: articleRulesIn({ [host]: site }) }),
        },
        brings: { site: [host, site] },
      }),
    ),
  ];
}
