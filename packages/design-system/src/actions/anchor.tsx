import {
  createContext,
  use,
  useMemo,
  type ComponentProps,
  type MouseEvent,
  type ReactNode,
} from 'react';

interface Navigation {
  /** Goes to an address of this origin without a page load. It gets the link's `href` as written. */
  readonly navigate: (href: string) => void;
  /** Called when such a link is hovered, touched or focused; often more than once. */
  readonly preload?: ((href: string) => void) | undefined;
}

export interface LinkProviderProps extends Navigation {
  readonly children?: ReactNode;
}

export interface AnchorProps extends ComponentProps<'a'> {
  readonly href: string;
}

const NavigationContext = createContext<Navigation | undefined>(undefined);

/** Hands the app's router to every link below it. Without one, links load pages as usual. */
export function LinkProvider({ navigate, preload, children }: LinkProviderProps): ReactNode {
  const navigation = useMemo(() => ({ navigate, preload }), [navigate, preload]);
  return <NavigationContext value={navigation}>{children}</NavigationContext>;
}

/** The unstyled link under all the others. */
export function Anchor({ children, ...props }: AnchorProps): ReactNode {
  const navigation = use(NavigationContext);
  const preload = (anchor: HTMLAnchorElement): void => {
    if (staysInApp(anchor)) navigation?.preload?.(props.href);
  };
  return (
    <a
      {...props}
      href={props.href}
      onClick={(event) => {
        props.onClick?.(event);
        if (!navigation || !isPlainClick(event) || !staysInApp(event.currentTarget)) return;
        event.preventDefault();
        navigation.navigate(props.href);
      }}
      onPointerEnter={(event) => {
        props.onPointerEnter?.(event);
        preload(event.currentTarget);
      }}
      onFocus={(event) => {
        props.onFocus?.(event);
        preload(event.currentTarget);
      }}
    >
      {children}
    </a>
  );
}

function isPlainClick(event: MouseEvent): boolean {
  const isModified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  return event.button === 0 && !isModified && !event.defaultPrevented;
}

function staysInApp(anchor: HTMLAnchorElement): boolean {
  return (
    anchor.origin === location.origin &&
    (anchor.target === '' || anchor.target === '_self') &&
    !anchor.hasAttribute('download') &&
    !anchor.getAttribute('href')?.startsWith('#')
  );
}
