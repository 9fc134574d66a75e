import {
  useCallback,
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { Button } from '../actions/button.tsx';
import { AlertIcon, CheckIcon, CloseIcon } from '../icons/icons.tsx';
import styles from './toast-region.module.css';
import type { QueuedToast, Toasts } from './toasts.ts';

const mostShown = 3;

export interface ToastRegionProps {
  readonly toasts: Toasts;
  /** Names the region for screen readers: "Notifications". */
  readonly label: string;
  readonly closeLabel: string;
}

/** Shows and announces the newest three toasts; older ones return as those close. Render it once. */
export function ToastRegion({ toasts, label, closeLabel }: ToastRegionProps): ReactNode {
  const subscribe = useCallback((notify: () => void) => toasts.queue.subscribe(notify), [toasts]);
  const queue = useSyncExternalStore(subscribe, () => toasts.queue.peek());
  // React Aria's toast is still marked unstable. Its attribute keeps this region in reach above a dialog.
  return createPortal(
    <section
      aria-label={label}
      aria-live="polite"
      data-react-aria-top-layer
      className={styles.region}
    >
      {queue.slice(-mostShown).map((toast) => (
        <ToastItem key={toast.id} toast={toast} closeLabel={closeLabel} />
      ))}
    </section>,
    document.body,
  );
}

function ToastItem({ toast, closeLabel }: { toast: QueuedToast; closeLabel: string }): ReactNode {
  const { message, tone, action, close } = toast;
  const durationMs = toast.durationMs ?? (action || tone === 'danger' ? Infinity : 6000);
  const [isHovered, setIsHovered] = useState(false);
  const [isFocused, setIsFocused] = useState(false);
  const focusCameFrom = useRef<EventTarget>(null);

  useEffect(() => {
    if (isHovered || isFocused || durationMs === Infinity) return undefined;
    const timer = setTimeout(close, durationMs);
    return () => clearTimeout(timer);
  }, [isHovered, isFocused, durationMs, close]);

  function dismiss(): void {
    if (focusCameFrom.current instanceof HTMLElement)
      focusCameFrom.current.focus({ preventScroll: true });
    close();
  }

  return (
    <div
      className={styles.toast}
      onPointerEnter={() => setIsHovered(true)}
      onPointerLeave={() => setIsHovered(false)}
      onFocus={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) focusCameFrom.current = relatedTarget;
        setIsFocused(true);
      }}
      onBlur={() => setIsFocused(false)}
    >
      {tone === 'positive' && <CheckIcon className={styles.positive} />}
      {tone === 'danger' && <AlertIcon className={styles.danger} />}
      <p className={styles.message}>{message}</p>
      {action && (
        <Button
          variant="secondary"
          size="sm"
          onPress={() => {
            dismiss();
            action.onPress();
          }}
        >
          {action.label}
        </Button>
      )}
      <Button
        variant="quiet"
        size="sm"
        icon={<CloseIcon />}
        aria-label={closeLabel}
        onPress={dismiss}
      />
    </div>
  );
}
