import { useEffect, useId, useRef, type ReactNode } from 'react';

interface DrawerProps {
  readonly heading: string;
  readonly detail?: string;
  readonly isWide?: boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A modal panel at the side, which leaves the rows in view. */
export function Drawer({ heading, detail, isWide, onClose, children }: DrawerProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current!.showModal();
    return () => opener?.focus();
  }, []);
  return (
    <dialog ref={dialog} className="tw-drawer" data-wide={isWide} aria-labelledby={id} onClose={onClose}>
      <div className="tw-drawer-head">
        <h2 id={id}>
          {heading} <span>{detail}</span>
        </h2>
        <button type="button" className="tw-button tw-quiet" aria-label="Close" onClick={onClose}>
          ✕
        </button>
      </div>
      {children}
    </dialog>
  );
}
