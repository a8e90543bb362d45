import type { ReactNode } from 'react';
import { t } from '../../lib/browser/i18n.ts';
import type { TypedAddress } from '../../lib/discover/address.ts';
import { remedyOf } from '../../lib/failure/codes.ts';
import type { FailureData } from '../../lib/failure/failure.ts';
import { formatSentence } from '../../lib/failure/sentence.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';

interface LookUpFailureProps {
  address: TypedAddress;
  failure: FailureData;
  /** Looks again, after asking for a site if one is named. */
  onRetry(site?: string): void;
  onOtherAddress(url: string): void;
}

function Remedy({ address: { url, unencrypted }, failure, onRetry, onOtherAddress }: LookUpFailureProps): ReactNode {
  const tryAgain = <Button onClick={() => onRetry()}>{t('feeds.tryAgain')}</Button>;
  if (failure.code === 'unreachable' && unencrypted)
    return <Button onClick={() => onOtherAddress(unencrypted)}>{t('add.tryHttp')}</Button>;
  switch (remedyOf(failure)) {
    case 'try-again':
      return tryAgain;
    case 'allow-site': {
      const site = failure.url ?? url;
      return <Button onClick={() => onRetry(site)}>{t('feeds.allowSite', { site: new URL(site).hostname })}</Button>;
    }
    case 'open-page':
      return (
        <div className="row">
          <a className="button" href={url} target="_blank" rel="noreferrer">
            {t('feeds.openPage')}
          </a>
          {tryAgain}
        </div>
      );
    default:
      return null;
  }
}

/** Why an address gave nothing, with the step that may help. */
export function LookUpFailure(props: LookUpFailureProps): ReactNode {
  const { failure } = props;
  // To be sent on to "www." or to https is no fault, and a missing page has not moved from any feed.
  return (
    <Notice tone={failure.code === 'permission-redirect' ? 'warning' : 'danger'} action={<Remedy {...props} />}>
      {failure.code === 'gone' ? t('add.notFound') : formatSentence({ ...failure, path: undefined })}
    </Notice>
  );
}
