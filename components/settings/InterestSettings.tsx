import './interests.css';
import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { DEFAULT_WEIGHTS, FACTORS, SIGNALS, type Weights } from '../../lib/rank/interest.ts';
import { feedName } from '../../lib/store/channel.ts';
import { currentProfile, resetProfile, restoreProfile } from '../../lib/store/interests.ts';
import { getSetting, setSetting, updateSetting } from '../../lib/store/settings.ts';
import { act, offerUndo } from '../ui/act.ts';
import { Button } from '../ui/Button.tsx';
import { NumberField } from '../ui/NumberField.tsx';
import { showNumber } from '../ui/numbers.ts';
import { Section } from '../ui/Section.tsx';
import { useFeeds } from '../ui/useFeeds.ts';
import { useRoute } from '../ui/useRoute.ts';

const INTERESTS_SHOWN = 20;
const WEIGHT_ROWS = [FACTORS, [...SIGNALS, 'halfLifeDays']] as const;

const scrollTo = (element: HTMLElement | null): void => void element?.scrollIntoView();

async function reset(): Promise<void> {
  const forgotten = await resetProfile();
  offerUndo(t('interests.wasReset'), () => restoreProfile(forgotten));
}

function Interests({ title, interests }: { title: string; interests: [name: string, amount: number][] }): ReactNode {
  const strongest = interests.toSorted(([, a], [, b]) => Math.abs(b) - Math.abs(a)).slice(0, INTERESTS_SHOWN);
  if (strongest.length === 0) return null;
  return (
    <>
      <h3>{title}</h3>
      <ul className="interests row wrap small" aria-label={title}>
        {strongest.map(([name, amount]) => (
          <li key={name} className={amount < 0 ? 'disliked' : undefined}>
            <bdi>{name}</bdi> {showNumber(amount, { signDisplay: 'always', maximumFractionDigits: 1 })}
          </li>
        ))}
      </ul>
    </>
  );
}

function WeightFields(): ReactNode {
  const saved = useLiveQuery(() => getSetting('weights'));
  const [typed, setTyped] = useState<Partial<Weights>>({});
  const isValid = (value: number | undefined): value is number => value !== undefined && value >= 0;

  function change(name: keyof Weights, value: number | undefined): void {
    setTyped({ ...typed, [name]: value });
    if (isValid(value)) void act(() => updateSetting('weights', (weights) => ({ ...weights, [name]: value })));
  }
  function restore(): void {
    setTyped({});
    void act(() => setSetting('weights', DEFAULT_WEIGHTS));
  }

  const shown = { ...saved, ...typed };
  return (
    <div className="stack">
      <p className="soft">{t('interests.weightsAbout')}</p>
      {WEIGHT_ROWS.map((names) => (
        <div key={names[0]} className="settings-fields">
          {names.map((name) => (
            <NumberField
              key={name}
              label={t(`interests.weight.${name}`)}
              value={shown[name]}
              error={!saved || isValid(shown[name]) ? undefined : t('interests.invalid')}
              onChange={(value) => change(name, value)}
            />
          ))}
        </div>
      ))}
      <p>
        <Button onClick={restore}>{t('interests.defaults')}</Button>
      </p>
    </div>
  );
}

export function InterestSettings(): ReactNode {
  const profile = useLiveQuery(currentProfile);
  const feeds = useFeeds() ?? [];
  const isAskedFor = useRoute().query.get('show') === 'interests';
  if (!profile) return null;
  const isEmpty = profile.source.size === 0;
  const sources = feeds.flatMap((feed): [string, number][] => {
    const amount = profile.source.get(feed.id);
    return amount ? [[feedName(feed), amount]] : [];
  });

  return (
    <div ref={isAskedFor ? scrollTo : undefined}>
      <Section
        title={t('reader.places.forYou')}
        about={isEmpty ? t('interests.none') : t('interests.about')}
        action={
          <Button disabled={isEmpty} onClick={() => act(reset)}>
            {t('interests.reset')}
          </Button>
        }
      >
        <Interests title={t('reader.keywords')} interests={[...profile.keywords]} />
        <Interests title={t('interests.categories')} interests={[...profile.category]} />
        <Interests title={t('nav.feeds')} interests={sources} />
        <details>
          <summary>{t('interests.weights')}</summary>
          <WeightFields />
        </details>
      </Section>
    </div>
  );
}
