export { designSystemModule } from './module.ts';

export { Appearance } from './theme/appearance.ts';
export { ThemeProvider, type ThemeProviderProps } from './theme/theme-provider.tsx';
export type { Palette, Space, TextSize, Theme, ThemeMode, Tone } from './theme/tokens.ts';

export { Button, type ButtonProps } from './actions/button.tsx';
export { ButtonLink, type ButtonLinkProps } from './actions/button-link.tsx';
export { Link, type LinkProps } from './actions/link.tsx';
export { Stepper, type StepperProps } from './actions/stepper.tsx';

export { Badge, type BadgeProps } from './content/badge.tsx';
export { Card, type CardProps } from './content/card.tsx';
export { Heading, type HeadingProps } from './content/heading.tsx';
export { Image, type ImageProps } from './content/image.tsx';
export { Text, type TextProps } from './content/text.tsx';
export { VisuallyHidden } from './content/visually-hidden.tsx';

export { Grid, type GridProps } from './layout/grid.tsx';
export { ListDetail, type ListDetailProps } from './layout/list-detail.tsx';
export { Page, type PageProps } from './layout/page.tsx';
export { Shell, type ShellProps, type ShellItem } from './layout/shell.tsx';
export { Stack, type StackProps } from './layout/stack.tsx';

export {
  AsyncView,
  type AsyncViewProps,
  type AsyncLabels,
  type AsyncValue,
} from './states/async-view.tsx';
export { EmptyState, type EmptyStateProps } from './states/empty-state.tsx';
export { ErrorState, type ErrorStateProps } from './states/error-state.tsx';
export { LoadingState, type LoadingStateProps } from './states/loading-state.tsx';
export { Notice, type NoticeProps } from './states/notice.tsx';
export { Skeleton, type SkeletonProps } from './states/skeleton.tsx';

export type { Choice } from './forms/choice.ts';
export { Form, type FormProps } from './forms/form.tsx';
export type { FormErrors } from './forms/form-context.ts';
export { RadioGroup, type RadioGroupProps } from './forms/radio-group.tsx';
export { SearchField, type SearchFieldProps } from './forms/search-field.tsx';
export { Select, type SelectProps } from './forms/select.tsx';
export { SubmitButton } from './forms/submit-button.tsx';
export { Switch, type SwitchProps } from './forms/switch.tsx';
export { TextField, type TextFieldProps } from './forms/text-field.tsx';

export { Dialog, type DialogProps } from './overlays/dialog.tsx';
export { ToastRegion, type ToastRegionProps } from './overlays/toast-region.tsx';
export { Toasts, type Toast } from './overlays/toasts.ts';

export { Icon, type IconProps } from './icons/icon.tsx';
export {
  AlertIcon,
  BagIcon,
  CheckIcon,
  ChevronBackIcon,
  ChevronDownIcon,
  ChevronForwardIcon,
  ChevronUpIcon,
  CloseIcon,
  HeartIcon,
  MinusIcon,
  MoonIcon,
  PictureIcon,
  PinIcon,
  PlusIcon,
  ReceiptIcon,
  SearchIcon,
  ShopIcon,
  SunIcon,
  TrashIcon,
  UserIcon,
} from './icons/icons.tsx';
