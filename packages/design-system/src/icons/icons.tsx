import type { ReactNode } from 'react';
import { Icon, type IconProps } from './icon.tsx';

/** A warning triangle. */
export const AlertIcon = (props: IconProps): ReactNode => (
  <Icon
    {...props}
    path="M10.3 4.6 3 17.3a1.8 1.8 0 0 0 1.6 2.7h14.8a1.8 1.8 0 0 0 1.6-2.7L13.7 4.6a2 2 0 0 0-3.4 0ZM12 9.5v4M12 16.6v.1"
  />
);

/** A shopping bag. */
export const BagIcon = (props: IconProps): ReactNode => (
  <Icon
    {...props}
    path="M5.7 8h12.6l1 10.8a1.6 1.6 0 0 1-1.6 1.7H6.3a1.6 1.6 0 0 1-1.6-1.7ZM9 11V6.5a3 3 0 0 1 6 0V11"
  />
);

/** A tick. */
export const CheckIcon = (props: IconProps): ReactNode => (
  <Icon {...props} path="m5 12.5 4.5 4.5L19 7.5" />
);

/** Points against the reading direction. */
export const ChevronBackIcon = (props: IconProps): ReactNode => (
  <Icon {...props} isDirectional path="M14.5 6l-6 6 6 6" />
);

/** Points down. */
export const ChevronDownIcon = (props: IconProps): ReactNode => (
  <Icon {...props} path="m6 9.5 6 6 6-6" />
);

/** Points along the reading direction. */
export const ChevronForwardIcon = (props: IconProps): ReactNode => (
  <Icon {...props} isDirectional path="m9.5 6 6 6-6 6" />
);

/** Points up. */
export const ChevronUpIcon = (props: IconProps): ReactNode => (
  <Icon {...props} path="m6 14.5 6-6 6 6" />
);

/** A cross. */
export const CloseIcon = (props: IconProps): ReactNode => (
  <Icon {...props} path="m6.5 6.5 11 11m0-11-11 11" />
);

/** A heart. Set `fill: currentColor` on it for a full one. */
export const HeartIcon = (props: IconProps): ReactNode => (
  <Icon
    {...props}
    path="M12 20c-5-3.3-8.5-6.5-8.5-10.5A4.5 4.5 0 0 1 12 7.4a4.5 4.5 0 0 1 8.5 2.1c0 4-3.5 7.2-8.5 10.5Z"
  />
);

/** A minus sign. */
export const MinusIcon = (props: IconProps): ReactNode => <Icon {...props} path="M5.5 12h13" />;

/** A crescent moon. */
export const MoonIcon = (props: IconProps): ReactNode => (
  <Icon {...props} path="M20 14.3A8.3 8.3 0 1 1 9.7 4 7.4 7.4 0 0 0 20 14.3Z" />
);

/** A framed landscape. */
export const PictureIcon = (props: IconProps): ReactNode => (
  <Icon
    {...props}
    path="M6 4.5h12a2 2 0 0 1 2 2v11a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2v-11a2 2 0 0 1 2-2ZM4 16l5-5 8 8.5M14 9.3a1.3 1.3 0 1 0 2.6 0a1.3 1.3 0 1 0-2.6 0"
  />
);

/** A map pin. */
export const PinIcon = (props: IconProps): ReactNode => (
  <Icon
    {...props}
    path="M12 21c-4.3-3.9-6.8-7.3-6.8-11a6.8 6.8 0 0 1 13.6 0c0 3.7-2.5 7.1-6.8 11ZM9.6 10a2.4 2.4 0 1 0 4.8 0a2.4 2.4 0 1 0-4.8 0"
  />
);

/** A plus sign. */
export const PlusIcon = (props: IconProps): ReactNode => (
  <Icon {...props} path="M5.5 12h13M12 5.5v13" />
);

/** A till receipt. */
export const ReceiptIcon = (props: IconProps): ReactNode => (
  <Icon
    {...props}
    path="M6 20.5V5a1.5 1.5 0 0 1 1.5-1.5h9A1.5 1.5 0 0 1 18 5v15.5l-3-1.8-3 1.8-3-1.8ZM9.5 8.5h5M9.5 12.5h3"
  />
);

/** A magnifying glass. */
export const SearchIcon = (props: IconProps): ReactNode => (
  <Icon {...props} path="M4.5 10.8a6.3 6.3 0 1 0 12.6 0a6.3 6.3 0 1 0-12.6 0M15.5 15.5 20 20" />
);

/** A shop front with an awning. */
export const ShopIcon = (props: IconProps): ReactNode => (
  <Icon
    {...props}
    path="M3.8 9 5.5 4h13l1.7 5a2.7 2.7 0 0 1-5.4 0 2.8 2.8 0 0 1-5.6 0 2.7 2.7 0 0 1-5.4 0ZM5.5 11.7V20h13v-8.3M10 20v-3a2 2 0 0 1 4 0v3"
  />
);

/** The sun. */
export const SunIcon = (props: IconProps): ReactNode => (
  <Icon
    {...props}
    path="M8.2 12a3.8 3.8 0 1 0 7.6 0a3.8 3.8 0 1 0-7.6 0M12 3v2m0 14v2M3 12h2m14 0h2M5.6 5.6 7 7m10 10 1.4 1.4m0-12.8L17 7M7 17l-1.4 1.4"
  />
);

/** A bin. */
export const TrashIcon = (props: IconProps): ReactNode => (
  <Icon
    {...props}
    path="M4.5 7h15M9.5 7V4h5v3M6.3 7l.8 12a1.6 1.6 0 0 0 1.6 1.5h6.6a1.6 1.6 0 0 0 1.6-1.5l.8-12M10.2 11v5.5M13.8 11v5.5"
  />
);

/** A head and shoulders. */
export const UserIcon = (props: IconProps): ReactNode => (
  <Icon
    {...props}
    path="M8.2 8a3.8 3.8 0 1 0 7.6 0a3.8 3.8 0 1 0-7.6 0M4.8 20.2c.6-3.4 3.4-5.2 7.2-5.2s6.6 1.8 7.2 5.2"
  />
);
