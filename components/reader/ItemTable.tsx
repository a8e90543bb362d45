import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useMemo, useRef } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { idOf, type StoredItem } from '../../lib/store/items.ts';
import { fieldLabel, isAddress } from '../ui/fields.ts';
import { showNumber } from '../ui/numbers.ts';
import { Time } from '../ui/time.tsx';
import { cellOf, OWN_COLUMNS, type ReaderEntry } from './entries.ts';
import { FieldValue } from './FieldValue.tsx';
import { ItemLink } from './ItemLink.tsx';
import { StarButton, timeOf, UnreadDot } from './ItemParts.tsx';
import { type LayoutProps, useCurrent, useRows } from './useRows.ts';
import { go, type ReaderView } from './view.ts';

const ROW_HEIGHT = 37;
const MAX_FIELDS = 12;
/** Without separators below 10,000, since a field may as well hold a year. */
const FIELD_NUMBER: Intl.NumberFormatOptions = { useGrouping: 'min2', maximumFractionDigits: 10 };

interface HeadingProps {
  column: string;
  label: string;
  view: ReaderView;
  className?: string;
}

function Heading({ column, label, view, className }: HeadingProps): ReactNode {
  const sorted = view.column === column ? view.direction : undefined;
  const direction = sorted === 'ascending' ? 'descending' : 'ascending';
  return (
    <th scope="col" aria-sort={sorted} className={className}>
      <button type="button" className="row" onClick={() => go({ ...view, column, direction })}>
        <span className="one-line">{label}</span>
        {sorted && (sorted === 'ascending' ? <ArrowUp /> : <ArrowDown />)}
      </button>
    </th>
  );
}

function Cells({ listed, columns, view, feeds }: LayoutProps & { listed: StoredItem; columns: string[] }): ReactNode {
  const item = useCurrent(listed);
  return (
    <>
      <td className={item.unread ? 'unread' : undefined}>
        <div className="row">
          <UnreadDot item={item} />
          <ItemLink className="item-title one-line grow" view={view} item={item} />
          <StarButton item={item} />
        </div>
      </td>
      {columns.map((column) => {
        const cell = cellOf(item, column, feeds.get(item.feedId));
        const text = typeof cell === 'number' ? showNumber(cell, FIELD_NUMBER) : cell;
        return (
          <td key={column} className="one-line" title={text}>
            {text && <FieldValue text={text} />}
          </td>
        );
      })}
      <td className="one-line soft">
        <Time at={timeOf(listed)} />
      </td>
    </>
  );
}

function fieldsIn(entries: ReaderEntry[]): { fields: string[]; withAddresses: string[] } {
  const fields = [...new Set(entries.flatMap(({ item }) => Object.keys(item.custom)))].slice(0, MAX_FIELDS);
  return { fields, withAddresses: fields.filter((name) => entries.some(({ item }) => isAddress(item.custom[name]))) };
}

/** Items with a column for each of the user's own fields. */
export function ItemTable(props: LayoutProps): ReactNode {
  const { list, view } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const { rows, above, below, measure } = useRows(scroller, props, ROW_HEIGHT);
  // Scrolling renders the table again and again, and a sorted one has thousands of entries.
  const { fields, withAddresses } = useMemo(() => fieldsIn(list.entries), [list.entries]);
  const columns = view.feed ? fields : [...fields, OWN_COLUMNS.feed];
  const labelOf = (column: string): string => (column === OWN_COLUMNS.feed ? t('reader.feed') : fieldLabel(column));

  return (
    <div ref={scroller} className="reader-scroller">
      <table className="item-table" aria-rowcount={list.isLast ? list.entries.length + 1 : -1}>
        <thead>
          <tr aria-rowindex={1}>
            <Heading column={OWN_COLUMNS.title} label={t('field.title')} view={view} className="wide-column" />
            {columns.map((column) => (
              <Heading
                key={column}
                column={column}
                label={labelOf(column)}
                view={view}
                className={withAddresses.includes(column) ? 'address-column' : undefined}
              />
            ))}
            <Heading column={OWN_COLUMNS.date} label={t('field.date')} view={view} />
          </tr>
        </thead>
        <tbody>
          {above > 0 && <tr style={{ height: above }} />}
          {rows.flatMap(({ index, entries }) =>
            entries.map(({ item }) => (
              <tr key={idOf(item)} ref={measure} data-index={index} aria-rowindex={index + 2}>
                <Cells {...props} listed={item} columns={columns} />
              </tr>
            )),
          )}
          {below > 0 && <tr style={{ height: below }} />}
        </tbody>
      </table>
    </div>
  );
}
