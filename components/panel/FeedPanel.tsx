import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import { watchesRegion } from '../../lib/watch/region.ts';
import { PreviewList } from '../ui/PreviewList.tsx';
import { Scrollable } from '../ui/Scrollable.tsx';
import { Advanced } from './Advanced.tsx';
import { Extent } from './Extent.tsx';
import { Fields } from './Fields.tsx';
import { Filters } from './Filters.tsx';
import { Guidance } from './Guidance.tsx';
import { PageNotices } from './PageNotices.tsx';
import type { PickerProps } from './props.ts';
import { Recorded } from './Recorded.tsx';
import { SaveForm } from './SaveForm.tsx';
import { useContents } from './useContents.ts';
import { useConditions, Watching } from './Watching.tsx';

export function FeedPanel({ page, view, onDone }: PickerProps & { onDone(savedMessage: string): void }): ReactNode {
  const [rule, changeContents] = useContents(page, view.rule);
  const [choice, withConditions] = useConditions({ ...view, rule });
  const isWatching = view.rule !== null && watchesRegion(view.rule);
  const isPicking = view.mode.kind !== 'browse';
  // While a field or a region is being picked the panel is small, so that more of the page can be reached.
  const isWhole = view.mode.kind === 'items';
  const onSaved = (name: string): void => onDone(t('panel.saved', { name }));
  return (
    <>
      <div className="panel-body">
        <div className="panel-controls panel-section stack">
          {isWhole && <PageNotices page={page} view={{ ...view, rule }} onSaved={onSaved} />}
          <Guidance page={page} view={view} />
          <Recorded page={page} view={view} />
          {isWhole && <Extent page={page} view={view} />}
          {isPicking && view.count > 0 && !isWatching && <Fields page={page} view={view} />}
          {isWhole && view.count > 0 && <Watching page={page} view={view} choice={choice} />}
          {isWhole && <Advanced page={page} view={view} />}
        </div>
        {isWhole && rule && view.count > 0 && (
          <div className="panel-result">
            {!isWatching && <Filters key={rule.id} view={view} rule={rule} onChange={changeContents} />}
            <Scrollable className="panel-preview" label={t('field.items')}>
              <PreviewList items={view.items} />
              {view.items.length === 0 && <p className="panel-section soft">{t('panel.filter.none')}</p>}
            </Scrollable>
          </div>
        )}
      </div>
      <SaveForm key={view.rule?.id} page={page} view={withConditions} onSaved={onSaved} />
    </>
  );
}
