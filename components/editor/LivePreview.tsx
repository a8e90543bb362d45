import { FlaskConical, RefreshCw } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { currentContext } from '../../lib/browser/context.ts';
import { t } from '../../lib/browser/i18n.ts';
import { extract } from '../../lib/extract/index.ts';
import type { Page } from '../../lib/extract/types.ts';
import { remedyOf } from '../../lib/failure/codes.ts';
import { messageOf } from '../../lib/failure/failure.ts';
import { formatSentence } from '../../lib/failure/sentence.ts';
import { previewOf } from '../../lib/picker/preview.ts';
import { ruleName } from '../../lib/rule/naming.ts';
import type { Rule } from '../../lib/rule/schema.ts';
import { publicRule } from '../../lib/trust/secret-headers.ts';
import { makeCase } from '../../lib/validate/case.ts';
import { act } from '../ui/act.ts';
import { allowSite } from '../ui/allow-site.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { downloadJson } from '../ui/download.ts';
import { fieldLabel } from '../ui/fields.ts';
import { Notice } from '../ui/Notice.tsx';
import { PreviewList } from '../ui/PreviewList.tsx';
import { Scrollable } from '../ui/Scrollable.tsx';
import { showToast } from '../ui/toast.tsx';
import { usePage } from './usePage.ts';

function Findings({ rule, page }: { rule: Rule; page: Page }): ReactNode {
  const extraction = useMemo(() => {
    try {
      return extract(rule, page, currentContext());
    } catch (error) {
      return messageOf(error);
    }
  }, [rule, page]);
  if (typeof extraction === 'string') return <Notice tone="danger">{extraction}</Notice>;

  const { problems, follow } = extraction;
  const { count, filteredOut, items, coverage } = previewOf(rule, extraction);

  async function saveCase(): Promise<void> {
    downloadJson(ruleName(rule), makeCase(publicRule(rule), page, currentContext()), 'case.json');
    showToast({ message: t('editor.caseSaved') });
  }

  return (
    <>
      <div role="status">
        <p>
          <strong>{t('panel.found', count - filteredOut)}</strong>{' '}
          {filteredOut > 0 && t('editor.filteredOut', filteredOut)}
        </p>
        {count > 0 && (
          <p className="soft small">
            {coverage
              .map(({ name, count: filled }) => `${fieldLabel(name)}: ${t('preview.coverage', { filled, count })}`)
              .join(' · ')}
          </p>
        )}
      </div>
      {problems.length > 0 && <Notice tone="warning">{formatSentence(problems)}</Notice>}
      {follow.length > 0 && <Notice tone="info">{t('editor.follows', follow.length)}</Notice>}
      {items.length > 0 && (
        <Scrollable className="editor-items" label={t('field.items')}>
          <PreviewList items={items} />
        </Scrollable>
      )}
      <p>
        <Button icon={FlaskConical} onClick={() => act(saveCase)}>
          {t('editor.saveCase')}
        </Button>
      </p>
    </>
  );
}

function PagePreview({ rule }: { rule: Rule }): ReactNode {
  const { loaded, reload } = usePage(rule);
  const refused = loaded && 'code' in loaded && remedyOf(loaded) === 'allow-site' ? loaded.url : undefined;
  return (
    <>
      <div className="row">
        <h2 className="grow">{t('preview.label')}</h2>
        <IconButton label={t('editor.reloadPage')} icon={RefreshCw} busy={!loaded} onClick={reload} />
      </div>
      {!loaded && <p className="soft">{t('editor.loading')}</p>}
      {loaded && 'code' in loaded && (
        <Notice
          tone="danger"
          action={
            refused && <Button onClick={() => act(() => allowSite(refused).then(reload))}>{t('common.allow')}</Button>
          }
        >
          {formatSentence(loaded)}
        </Notice>
      )}
      {loaded && 'page' in loaded && <Findings rule={rule} page={loaded.page} />}
    </>
  );
}

/** What the rule finds on its page as it is typed. Null is a rule with problems. */
export function LivePreview({ rule }: { rule: Rule | null }): ReactNode {
  const settled = useDeferredValue(rule);
  return (
    <section className="editor-preview card padded" aria-label={t('preview.label')}>
      {settled ? (
        <PagePreview rule={settled} />
      ) : (
        <>
          <h2>{t('preview.label')}</h2>
          <p className="soft">{t('editor.previewWaits')}</p>
        </>
      )}
    </section>
  );
}
