import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { messageOf } from '../../lib/failure/failure.ts';
import { readJsonText } from '../../lib/rule/file.ts';
import { hostOf, siteOf } from '../../lib/rule/naming.ts';
import { RULE_VERSION } from '../../lib/rule/schema.ts';
import { type Site, site as siteSchema } from '../../lib/rule/site-schema.ts';
import { requestRefresh } from '../../lib/store/feeds.ts';
import { allSecretHeaders, saveSecretHeaders } from '../../lib/store/secret-headers.ts';
import { allSites, saveSite } from '../../lib/store/sites.ts';
import { type SecretHeader, secretNamesIn } from '../../lib/trust/secret-headers.ts';
import { checkArticleRules } from '../../lib/validate/article-rules.ts';
import { parseRuleSet, throwIfAny } from '../../lib/validate/parse.ts';
import { act } from '../ui/act.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Labelled } from '../ui/Labelled.tsx';
import { NumberField } from '../ui/NumberField.tsx';
import { useFeeds } from '../ui/useFeeds.ts';
import { isBlank, isValid, SecretHeaders } from './SecretHeaders.tsx';
import { SitePermission } from './SitePermission.tsx';

function headersIn(lines: string): Site['headers'] {
  const pairs = lines
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => line.split(/:(.*)/).map((part) => part.trim()));
  return pairs.length > 0 ? Object.fromEntries(pairs.map(([name, value = '']) => [name, value])) : undefined;
}

function articlesIn(json: string, host: string): { articles?: Site['articles']; fault?: string } {
  if (!json.trim()) return {};
  try {
    const { sites = {} } = parseRuleSet({
      version: RULE_VERSION,
      rules: [],
      sites: { [host]: { articles: readJsonText(json) } },
    });
    throwIfAny(checkArticleRules(sites, new DOMParser()));
    return { articles: sites[host]?.articles };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

interface SiteSettingsProps {
  host: string;
  onClose(): void;
}

export function SiteSettings(props: SiteSettingsProps): ReactNode {
  const sites = useLiveQuery(allSites);
  return sites && <SiteForm {...props} saved={sites[props.host] ?? {}} />;
}

function SiteForm({ host, saved, onClose }: SiteSettingsProps & { saved: Site }): ReactNode {
  const feeds = useFeeds() ?? [];
  const own = feeds.filter(({ rule }) => siteOf(rule) === host);
  const allSecrets = useLiveQuery(allSecretHeaders) ?? [];
  const savedSecrets = allSecrets.filter(({ origin }) => hostOf(origin) === host);
  const [editedSecrets, setSecrets] = useState<SecretHeader[] | null>(null);
  const secrets = editedSecrets ?? savedSecrets;
  const filledSecrets = secrets.filter((secret) => !isBlank(secret));
  const [draft, setDraft] = useState(saved);
  const [lines, setLines] = useState(() =>
    Object.entries(saved.headers ?? {})
      .map((pair) => pair.join(': '))
      .join('\n'),
  );
  const [json, setJson] = useState(() => (saved.articles ? JSON.stringify(saved.articles, null, 2) : ''));
  const { articles, fault } = articlesIn(json, host);
  const site = { ...draft, headers: headersIn(lines), articles };
  const issues = siteSchema.safeParse(site).error?.issues ?? [];
  function errorAt(key: keyof Site): string | undefined {
    const issue = issues.find(({ path }) => path[0] === key);
    return (issue?.code === 'invalid_key' ? issue.issues[0] : issue)?.message;
  }
  const [misplaced] = secretNamesIn(site.headers);
  const headersError = misplaced ? t('secrets.misplaced', { name: misplaced }) : errorAt('headers');

  async function save(): Promise<void> {
    await saveSite(host, site);
    if (editedSecrets) {
      await saveSecretHeaders(filledSecrets, savedSecrets);
      // A feed that was refused for want of a header need not wait for its next check.
      await requestRefresh(own.flatMap(({ id, paused }) => (paused ? [] : id)));
    }
    onClose();
  }

  return (
    <Dialog title={t('site.title', { host })} onClose={onClose}>
      <Checkbox
        label={t('site.robots')}
        checked={draft.robots ?? true}
        onChange={(checked) => setDraft({ ...draft, robots: checked ? undefined : false })}
      />
      <NumberField
        label={t('site.delay')}
        placeholder={0}
        value={draft.delay}
        error={errorAt('delay')}
        onChange={(delay) => setDraft({ ...draft, delay })}
      />
      <Labelled label={t('site.headers')} hint={t('site.headersHint')} error={headersError}>
        {(control) => (
          <textarea
            {...control}
            className="code"
            rows={3}
            spellCheck={false}
            value={lines}
            onChange={(event) => setLines(event.target.value)}
          />
        )}
      </Labelled>
      <SecretHeaders host={host} feeds={feeds} secrets={secrets} onChange={setSecrets} />
      <Labelled label={t('site.articles')} hint={t('site.articlesHint')} error={fault}>
        {(control) => (
          <textarea
            {...control}
            className="code"
            rows={json ? 9 : 2}
            dir="ltr"
            spellCheck={false}
            value={json}
            onChange={(event) => setJson(event.target.value)}
          />
        )}
      </Labelled>
      {own.length > 0 && <SitePermission feeds={own} />}
      <div className="dialog-buttons row">
        <Button onClick={onClose}>{t('common.cancel')}</Button>
        <Button
          variant="primary"
          disabled={issues.length > 0 || Boolean(fault ?? misplaced) || !filledSecrets.every(isValid)}
          onClick={() => act(save)}
        >
          {t('editor.save')}
        </Button>
      </div>
    </Dialog>
  );
}
