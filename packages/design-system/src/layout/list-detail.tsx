import { useLayoutEffect, useRef, type ReactNode } from 'react';
import styles from './list-detail.module.css';

export interface ListDetailProps {
  readonly list: ReactNode;
  readonly listLabel: string;
  /** The chosen item. Leave it out while there is none. */
  readonly detail?: ReactNode;
  readonly detailLabel: string;
  /** Fills the second pane while there is no detail. */
  readonly placeholder?: ReactNode;
  /** The way back to the list, shown above the detail when there is room for one pane only. */
  readonly back: ReactNode;
}

/**
 * A list beside its detail, or one of the two when its own width is under 44rem. The list stays
 * mounted, and focus follows the pane that shows.
 */
export function ListDetail({
  list,
  listLabel,
  detail,
  detailLabel,
  placeholder,
  back,
}: ListDetailProps): ReactNode {
  const hasDetail = Boolean(detail);
  const detailPane = useRef<HTMLElement>(null);
  const listPane = useRef<HTMLElement>(null);
  const opener = useRef<HTMLElement>(null);
  const hadDetail = useRef(hasDetail);

  useLayoutEffect(() => {
    if (hadDetail.current === hasDetail) return;
    hadDetail.current = hasDetail;
    const paneLeft = hasDetail ? listPane.current : detailPane.current;
    if (!paneLeft || getComputedStyle(paneLeft).display !== 'none') return;
    if (hasDetail) detailPane.current?.focus();
    else (opener.current?.isConnected ? opener.current : listPane.current)?.focus();
  }, [hasDetail]);

  return (
    <div className={styles.frame}>
      <div className={styles.panes} data-showing={hasDetail ? 'detail' : 'list'}>
        <section ref={listPane} aria-label={listLabel} tabIndex={-1} className={styles.list}>
          <div onFocus={({ target }) => (opener.current = target)}>{list}</div>
        </section>
        <section ref={detailPane} aria-label={detailLabel} tabIndex={-1} className={styles.detail}>
          {hasDetail && <div className={styles.back}>{back}</div>}
          {hasDetail ? detail : placeholder}
        </section>
      </div>
    </div>
  );
}
