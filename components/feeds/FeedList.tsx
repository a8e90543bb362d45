import { useLiveQuery } from 'dexie-react-hooks';
import type { ReactNode } from 'react';
import { siteOf } from '../../lib/rule/naming.ts';
import { feedName } from '../../lib/store/channel.ts';
import type { Feed } from '../../lib/store/records.ts';
import { allSites } from '../../lib/store/sites.ts';
import { FeedRow } from './FeedRow.tsx';
import { healthGroupOf } from './health.ts';
import { type ListProps, SelectableList } from './SelectableList.tsx';

export function FeedList(props: ListProps<Feed>): ReactNode {
  const sites = useLiveQuery(allSites);
  return (
    <SelectableList {...props} nameOf={feedName} classOf={healthGroupOf}>
      {(feed) => <FeedRow feed={feed} articleRules={sites?.[siteOf(feed.rule)]?.articles?.length} />}
    </SelectableList>
  );
}
