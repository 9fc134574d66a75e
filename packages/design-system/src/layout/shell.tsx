import { useId, useRef, type ComponentProps, type ReactNode } from 'react';
import styles from './shell.module.css';

/** One destination of the shell's navigation. */
export interface ShellItem extends Omit<ComponentProps<'a'>, 'className' | 'children'> {
  readonly href: string;
  readonly label: ReactNode;
  readonly icon: ReactNode;
  /** Usually a `<Badge tone="count">`. */
  readonly badge?: ReactNode;
  readonly isCurrent?: boolean;
}

export interface ShellProps {
  /** The name or logo, usually a quiet link home. */
  readonly brand: ReactNode;
  /** Up to five fit a phone's bar. */
  readonly items: readonly ShellItem[];
  /** Names the navigation for screen readers: "Main". */
  readonly navigationLabel: string;
  /** The first stop of the keyboard: "Skip to content". */
  readonly skipLabel: string;
  /** A place above everything else for a notice, such as being offline. */
  readonly banner?: ReactNode;
  /** A place at the end of the header for a few buttons. */
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

/**
 * The frame of an app: a bottom bar on phones, a rail on tablets and a sidebar on desktops. Only
 * CSS changes between them, so resizing keeps focus and state. The children go in `<main>`.
 */
export function Shell({
  brand,
  items,
  navigationLabel,
  skipLabel,
  banner,
  actions,
  children,
}: ShellProps): ReactNode {
  const mainId = useId();
  const main = useRef<HTMLElement>(null);
  return (
    <div className={styles.shell}>
      <header>
        <a
          href={`#${mainId}`}
          className={styles.skip}
          onClick={(event) => {
            // Following the fragment would add a history entry, which a router takes for a navigation.
            event.preventDefault();
            main.current?.focus();
          }}
        >
          {skipLabel}
        </a>
        <div className={styles.banner}>{banner}</div>
        <div className={styles.masthead}>
          <div className={styles.brand}>{brand}</div>
          <div className={styles.actions}>{actions}</div>
        </div>
      </header>
      <nav aria-label={navigationLabel} className={styles.navigation}>
        {items.map(({ label, icon, badge, isCurrent, ...link }, position) => (
          // A tab's address changes as it remembers its place; keying by it would drop focus.
          <a
            key={position}
            {...link}
            className={styles.item}
            aria-current={isCurrent ? 'page' : undefined}
          >
            <span className={styles.icon}>{icon}</span>
            <span className={styles.label}>{label}</span>{' '}
            <span className={styles.badge}>{badge}</span>
          </a>
        ))}
      </nav>
      <main ref={main} id={mainId} tabIndex={-1}>
        {children}
      </main>
    </div>
  );
}
