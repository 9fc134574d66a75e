import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components/Modal';
import { Button } from '../actions/button.tsx';
import { classNames } from '../class-names.ts';
import typography from '../content/typography.module.css';
import { CloseIcon } from '../icons/icons.tsx';
import styles from './dialog.module.css';

export interface DialogProps {
  readonly isOpen: boolean;
  /** Called for Escape, the close button and a press outside. */
  readonly onClose: () => void;
  readonly title: string;
  readonly closeLabel: string;
  /** An `alertdialog` asks for a decision, and ignores a press outside. */
  readonly role?: 'dialog' | 'alertdialog';
  /** Buttons, with the main one last. */
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

/** A modal panel, and a sheet on phones. It holds focus while open and gives it back after. */
export function Dialog({
  isOpen,
  onClose,
  title,
  closeLabel,
  role = 'dialog',
  actions,
  children,
}: DialogProps): ReactNode {
  return (
    <ModalOverlay
      isOpen={isOpen}
      onOpenChange={() => onClose()}
      className={styles.scrim}
      // Not `isDismissable`, which adds a hidden button whose label the app cannot word.
      onMouseDown={(event) => {
        if (role === 'alertdialog' || event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
    >
      <Modal className={styles.modal}>
        <AriaDialog role={role} className={styles.dialog}>
          <div className={styles.head}>
            <Heading slot="title" className={classNames(typography.heading, styles.title)}>
              {title}
            </Heading>
            <Button
              variant="quiet"
              size="sm"
              icon={<CloseIcon />}
              aria-label={closeLabel}
              onPress={() => onClose()}
            />
          </div>
          {children}
          {actions && <div className={styles.actions}>{actions}</div>}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
