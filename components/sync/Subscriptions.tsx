import { useLiveQuery } from 'dexie-react-hooks';
import { RefreshCw, Trash2 } from 'lucide-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { ruleSetMessage } from '../../lib/browser/worker.ts';
import { Failure } from '../../lib/failure/failure.ts';
import { formatSentence } from '../../lib/failure/sentence.ts';
import { selfContainedRules } from '../../lib/rule/definitions.ts';
import { homeUrl, ruleName } from '../../lib/rule/naming.ts';
import type { RuleSet } from '../../lib/rule/schema.ts';
import { subscriptionKey } from '../../lib/run/job.ts';
import { getEntry, retryJob } from '../../lib/store/outbox.ts';
import type { Feed, Subscription } from '../../lib/store/records.ts';
import { allSubscriptions, subscribe, unsubscribe } from '../../lib/store/subscriptions.ts';
import { Address } from '../ui/Address.tsx';
import { act, offerUndo } from '../ui/act.ts';
import { allowSite } from '../ui/allow-site.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Labelled } from '../ui/Labelled.tsx';
import { Notice } from '../ui/Notice.tsx';
import { RuleList } from '../ui/RuleList.tsx';
import { Section, SectionRow } from '../ui/Section.tsx';
import { describeTime } from '../ui/time.tsx';
import { useSearch } from '../ui/useSearch.tsx';
import { useTask } from '../ui/useTask.ts';
import { cautionsFor } from './describe-changes.ts';
import { FollowButton } from './FollowButton.tsx';
import { unfollowed } from './Offers.tsx';

function SubscriptionRow({ subscription, feeds }: { subscription: Subscription; feeds: Feed[] }): ReactNode {
  const { url, rules, checkedAt } = subscription;
  const failure = useLiveQuery(() => getEntry(subscriptionKey(url)), [url])?.failure;
  const offers = unfollowed(subscription, feeds);
  const { field, found } = useSearch(offers, ([, rule]) => ({ name: ruleName(rule), rule }));

  async function remove(): Promise<void> {
    offerUndo(t('subscriptions.removed'), await unsubscribe(subscription));
  }

  return (
    <SectionRow
      name={url}
      about={t('subscriptions.summary', {
        followed: rules.length - offers.length,
        count: rules.length,
        when: describeTime(checkedAt),
      })}
      actions={
        <>
          {offers.length > 1 && (
            <FollowButton label={t('subscriptions.followAll')} subscription={subscription} offers={offers} />
          )}
          <IconButton
            label={t('subscriptions.update')}
            icon={RefreshCw}
            onClick={() => act(() => retryJob({ kind: 'updateSubscription', url }))}
          />
          <IconButton label={t('subscriptions.remove')} icon={Trash2} onClick={() => act(remove)} />
        </>
      }
    >
      {failure && <Notice tone="warning">{formatSentence(failure)}</Notice>}
      {field}
      <ul className="rule-list">
        {found.map((offer) => (
          <li key={offer[0]} className="row">
            <bdi className="one-line">{ruleName(offer[1])}</bdi>
            <Address className="soft small grow" url={homeUrl(offer[1])} />
            <FollowButton label={t('subscriptions.follow')} subscription={subscription} offers={[offer]} />
          </li>
        ))}
      </ul>
    </SectionRow>
  );
}

export function Subscriptions({ feeds }: { feeds: Feed[] }): ReactNode {
  const subscriptions = useLiveQuery(allSubscriptions);
  const [url, setUrl] = useState('');
  const [previewed, setPreviewed] = useState<RuleSet | null>(null);
  const { isBusy, error, run } = useTask();
  const address = url.trim();

  function preview(event: FormEvent): void {
    event.preventDefault();
    void run(async () => {
      if (!/^https?:\/\//.test(address) || !URL.canParse(address)) throw new Failure('not-a-url');
      await allowSite(address);
      setPreviewed(await ruleSetMessage.send(address));
    });
  }

  async function confirm(set: RuleSet): Promise<void> {
    await subscribe(address, set);
    setPreviewed(null);
    setUrl('');
  }

  return (
    <Section title={t('subscriptions.title')} about={t('subscriptions.about')}>
      <ul className="divided">
        {subscriptions?.map((subscription) => (
          <SubscriptionRow key={subscription.url} subscription={subscription} feeds={feeds} />
        ))}
      </ul>
      <Labelled label={t('subscriptions.address')} error={error}>
        {(control) => (
          <form className="row" onSubmit={preview}>
            <input
              {...control}
              className="grow code"
              required
              spellCheck={false}
              value={url}
              onChange={(event) => setUrl(event.target.value)}
            />
            <Button type="submit" disabled={isBusy}>
              {t('preview.label')}
            </Button>
          </form>
        )}
      </Labelled>
      {previewed && (
        <Dialog title={t('subscriptions.previewTitle', previewed.rules.length)} onClose={() => setPreviewed(null)}>
          <p className="soft">{t('subscriptions.previewHint')}</p>
          <RuleList
            rows={selfContainedRules(previewed).map((rule) => ({
              rule,
              cautions: cautionsFor({ rule, articleRules: {} }),
            }))}
          />
          <div className="dialog-buttons row">
            <Button onClick={() => setPreviewed(null)}>{t('common.cancel')}</Button>
            <Button variant="primary" onClick={() => act(() => confirm(previewed))}>
              {t('subscriptions.subscribe')}
            </Button>
          </div>
        </Dialog>
      )}
    </Section>
  );
}
