import './sidebar.css';
import { ChevronDown, CircleAlert, CircleDot, Inbox, Sparkles, Star } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { feedName } from '../../lib/store/channel.ts';
import type { Feed } from '../../lib/store/records.ts';
import { AddButton } from '../add/AddButton.tsx';
import { IconButton } from '../ui/Button.tsx';
import { byName, categoriesOf } from '../ui/feed-lists.ts';
import { showNumber } from '../ui/numbers.ts';
import { addressOf, EVERYTHING, FIXED_VIEWS, fixedViewOf, type ReaderView } from './view.ts';

const FIXED_VIEW_ICONS = [
  ['all', Inbox],
  ['unread', CircleDot],
  ['starred', Star],
  ['forYou', Sparkles],
] as const;

export const unreadIn = (feeds: Feed[]): number => feeds.reduce((sum, { unread }) => sum + unread, 0);

interface Listed {
  view: ReaderView;
  feeds: Feed[];
}

interface LinkProps {
  view: ReaderView;
  to: Partial<ReaderView>;
  name: string;
  isCurrent: boolean;
  unread?: number;
  children?: ReactNode;
}

function Link({ view, to, name, isCurrent, unread = 0, children }: LinkProps): ReactNode {
  const address = addressOf({ ...EVERYTHING, layout: view.layout, ...to });
  return (
    <a className="sidebar-link row grow" href={address} aria-current={isCurrent ? 'page' : undefined}>
      {children}
      <bdi className="one-line" title={name}>
        {name}
      </bdi>
      {unread > 0 && <span className="sidebar-count small">{showNumber(unread)}</span>}
    </a>
  );
}

function FeedLinks({ view, feeds }: Listed): ReactNode {
  return feeds.toSorted(byName).map((feed) => (
    <li key={feed.id}>
      <Link
        view={view}
        to={{ feed: feed.id }}
        name={feedName(feed)}
        isCurrent={view.feed === feed.id}
        unread={feed.unread}
      >
        {!feed.paused && feed.state.health.state === 'attention' && (
          <CircleAlert className="sidebar-alert" role="img" aria-label={t('reader.needsAttention')} />
        )}
      </Link>
    </li>
  ));
}

function Category({ name, view, feeds }: Listed & { name: string }): ReactNode {
  const [isOpen, setIsOpen] = useState(true);
  return (
    <li className="sidebar-category">
      <div className="row">
        <IconButton
          label={t('reader.feedsIn', [name])}
          icon={ChevronDown}
          aria-expanded={isOpen}
          onClick={() => setIsOpen(!isOpen)}
        />
        <Link
          view={view}
          to={{ category: name }}
          name={name}
          isCurrent={view.category === name}
          unread={unreadIn(feeds)}
        />
      </div>
      <ul>{isOpen && <FeedLinks view={view} feeds={feeds} />}</ul>
    </li>
  );
}

export function Sidebar({ view, feeds }: Listed): ReactNode {
  const feedsIn = (category?: string): Feed[] => feeds.filter(({ rule }) => rule.category === category);
  return (
    <nav className="sidebar stack" aria-label={t('nav.feeds')}>
      <AddButton />
      <ul>
        {FIXED_VIEW_ICONS.map(([place, Icon]) => (
          <li key={place}>
            <Link
              view={view}
              to={FIXED_VIEWS[place]}
              name={t(`reader.places.${place}`)}
              isCurrent={fixedViewOf(view) === place}
              unread={place === 'unread' ? unreadIn(feeds) : 0}
            >
              <Icon />
            </Link>
          </li>
        ))}
      </ul>
      <ul>
        {categoriesOf(feeds).map((name) => (
          <Category key={name} name={name} view={view} feeds={feedsIn(name)} />
        ))}
        <FeedLinks view={view} feeds={feedsIn(undefined)} />
      </ul>
    </nav>
  );
}
