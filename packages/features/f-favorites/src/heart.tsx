import { Button, HeartIcon } from '@mortise/design-system';
import { useMessages } from '@mortise/i18n/react';
import type { ReactNode } from 'react';
import styles from './favorites.module.css';
import { messages } from './messages.ts';

interface HeartProps {
  readonly name: string;
  readonly isKept: boolean;
  readonly onPress: () => void;
}

export function Heart({ name, isKept, onPress }: HeartProps): ReactNode {
  const t = useMessages(messages);
  return (
    <Button
      variant="secondary"
      size="sm"
      className={styles.heart}
      icon={<HeartIcon />}
      aria-label={t('toggle', { name })}
      aria-pressed={isKept}
      onPress={onPress}
    />
  );
}
