import type { ReactNode } from 'react';

interface NoticeProps {
  readonly error?: Error;
  readonly onRetry?: () => void;
  /** What to say where there is nothing to show. With neither this nor an error, it is loading. */
  readonly empty?: string;
}

/** Stands where content is missing, and says why. */
export function Notice({ error, onRetry, empty }: NoticeProps): ReactNode {
  if (!error) {
    return (
      <div className="tw-notice" role="status">
        {!empty && <span className="tw-spinner" />}
        {empty ?? 'Loading…'}
      </div>
    );
  }
  const isRefused = (error as { code?: string }).code === 'NOT_AUTHORISED';
  return (
    <div className="tw-notice" role="alert">
      <strong>{isRefused ? 'You do not have access to this' : 'This cannot be shown'}</strong>
      <span>{error.message}</span>
      {onRetry && !isRefused && (
        <button type="button" className="tw-button" onClick={onRetry}>
          Try again
        </button>
      )}
    </div>
  );
}
