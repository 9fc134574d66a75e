import { Button, Dialog, Notice, Stack, Text } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import { useService } from '@mortise/react';
import { canCancel, Orders, type Order, type OrdersFailure } from '@shop/d-orders';
import { useWords } from '@shop/words';
import { useEffect, useState, type ReactNode, type RefObject } from 'react';
import { messages } from './messages.ts';

interface CancellationProps {
  readonly order: Order;
  /** Takes the focus if the dialog closes and its button has gone. */
  readonly focusAfter: RefObject<HTMLElement | null>;
}

export function Cancellation({ order, focusAfter }: CancellationProps): ReactNode {
  const t = useMessages(messages);
  const [dialog, setDialog] = useState<'open' | 'closed'>();
  const isPossible = canCancel(order.status);

  useEffect(() => {
    if (dialog === 'closed' && !isPossible && document.activeElement === document.body)
      focusAfter.current?.focus();
  }, [dialog, isPossible, focusAfter]);

  return (
    <>
      {isPossible && (
        <Stack align="start">
          <Button variant="secondary" onPress={() => setDialog('open')}>
            {t('cancel')}
          </Button>
        </Stack>
      )}
      {dialog === 'open' && <Confirmation order={order} onClose={() => setDialog('closed')} />}
    </>
  );
}

function Confirmation({
  order,
  onClose,
}: {
  readonly order: Order;
  readonly onClose: () => void;
}): ReactNode {
  const t = useMessages(messages);
  const { describeError } = useWords();
  const orders = useService(Orders);
  const [isPending, setPending] = useState(false);
  const [failure, setFailure] = useState<OrdersFailure>();
  // The order may be shipped while the question is on screen.
  const isTooLate = !isPending && !canCancel(order.status);

  async function cancel(): Promise<void> {
    setPending(true);
    setFailure(undefined);
    const result = await orders.cancel(order.id);
    setPending(false);
    result.match(onClose, setFailure);
  }

  return (
    <Dialog
      isOpen
      role="alertdialog"
      title={t('cancelTitle', { number: order.number })}
      closeLabel={t('close')}
      onClose={onClose}
      actions={
        !isTooLate && (
          <>
            <Button variant="secondary" onPress={onClose}>
              {t('keep')}
            </Button>
            <Button
              variant="danger"
              isPending={isPending}
              pendingLabel={t('cancelling')}
              onPress={() => void cancel()}
            >
              {t('cancel')}
            </Button>
          </>
        )
      }
    >
      {isTooLate ? (
        <Notice tone="warning">
          {t(order.status === 'cancelled' ? 'cancelledNews' : 'tooLate')}
        </Notice>
      ) : (
        <>
          <Text>
            {order.payment.method === 'card'
              ? t('cancelPaid', { total: order.total })
              : t('cancelDue')}
          </Text>
          {failure && <Notice tone="danger">{describeError(failure)}</Notice>}
        </>
      )}
    </Dialog>
  );
}
