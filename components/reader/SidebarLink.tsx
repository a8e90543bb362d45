import type { ReactNode } from 'react';
import { showNumber } from '../ui/numbers.ts';
import { addressOf, EVERYTHING, type ReaderView } from './view.ts';

interface SidebarLinkProps {
  view: ReaderView;
  to: Partial<ReaderView>;
  name: string;
  isCurrent: boolean;
  unread?: number;
  icon?: ReactNode;
  /** Stands after the name. */
  mark?: ReactNode;
}

export function SidebarLink({ view, to, name, isCurrent, unread = 0, icon, mark }: SidebarLinkProps): ReactNode {
  const address = addressOf({ ...EVERYTHING, layout: view.layout, ...to });
  return (
    <a className="sidebar-link row grow" href={address} aria-current={isCurrent ? 'page' : undefined}>
      {icon}
      <bdi className="one-line" title={name}>
        {name}
      </bdi>
      {mark}
      {unread > 0 && <span className="sidebar-count small">{showNumber(unread)}</span>}
    </a>
  );
}
