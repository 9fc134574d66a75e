import { collection } from '@mortise/core';
import type { Store } from '@mortise/react';

export interface DevtoolsSwitch {
  readonly label: string;
  readonly isOn: Store<boolean>;
  readonly set: (isOn: boolean) => unknown;
}

/** Switches that show beside the flags. They live at the root. */
export const DevtoolsSwitches = collection('DevtoolsSwitches').of<DevtoolsSwitch>();
