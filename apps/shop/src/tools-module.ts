import { contribute, defineModule, Flags } from '@mortise/core';
import { DevtoolsSwitches, devtoolsModule } from '@mortise/devtools';
import { Connectivity, httpLogging, httpModule } from '@mortise/http';
import { computed } from '@preact/signals-core';
import { accountDataModule, Auth, isDemo } from '@shop/d-account';

/** The devtools, with the shop's own switches. For development only. */
export const toolsModule = defineModule({
  name: 'tools',
  imports: [devtoolsModule, httpModule, accountDataModule],
  contributes: [
    contribute(DevtoolsSwitches, [Connectivity], (connectivity) => ({
      label: 'Offline',
      isOn: connectivity.isSimulated,
      set: (isOn) => connectivity.simulateOffline(isOn),
    })),
    contribute(DevtoolsSwitches, [Auth], (auth) => ({
      label: 'Demo mode',
      isOn: computed(() => isDemo(auth.user.value)),
      set: (isOn) => (isOn ? auth.signIn('demo') : auth.signOut()),
    })),
  ],
  onStart: ({ find }) => find(Flags)?.enable(httpLogging),
});
