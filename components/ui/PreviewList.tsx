import './preview-list.css';
import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import type { PreviewItem } from '../../lib/picker/protocol.ts';
import { filledFields } from '../../lib/watch/show.ts';
import { Address } from './Address.tsx';
import { directionOf } from './direction.ts';
import { fieldColour, fieldLabel } from './fields.ts';
import { Thumbnail } from './Thumbnail.tsx';
import { Time } from './time.tsx';

function Detail({ field, children }: { field: string; children: ReactNode }): ReactNode {
  if (!children) return null;
  return (
    <span className="preview-detail" style={{ borderColor: fieldColour(field) }} title={fieldLabel(field)}>
      <span className="one-line" dir={typeof children === 'string' ? directionOf(children) : 'auto'}>
        {children}
      </span>
    </span>
  );
}

/** What a rule finds, as a reader would show it, with each value marked in its field's colour. */
export function PreviewList({ items }: { items: PreviewItem[] }): ReactNode {
  return (
    <ol className="preview-list divided" aria-label={t('preview.label')}>
      {items.map(({ id, title, link, date, author, summary, image, custom }) => (
        <li key={id} dir={directionOf(title ?? summary ?? '')}>
          <div className="grow">
            <p className="preview-title two-lines">{title ?? t('common.untitled')}</p>
            {summary && (
              <p className="soft small two-lines" dir={directionOf(summary)}>
                {summary}
              </p>
            )}
            <p className="preview-details small">
              <Detail field="date">{date && <Time at={date} />}</Detail>
              <Detail field="author">{author}</Detail>
              {filledFields({ custom }).map(([name, value]) => (
                <Detail key={name} field={name}>
                  {value}
                </Detail>
              ))}
            </p>
            {link && <Address className="preview-link soft small" url={link} isShort />}
          </div>
          <Thumbnail className="preview-image" src={image} />
        </li>
      ))}
    </ol>
  );
}
