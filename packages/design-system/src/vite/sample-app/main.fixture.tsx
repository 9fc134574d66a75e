import { storageModule, createApp, singleton, StorageAdapter } from '@mortise/core';
import { createLocalStorageAdapter } from '@mortise/core/browser';
import { createRoot } from 'react-dom/client';
import { Appearance, Button, designSystemModule, Switch } from '../../index.ts';

const app = createApp({
  modules: [storageModule, designSystemModule],
  overrides: [singleton(StorageAdapter, [], createLocalStorageAdapter)],
});
await app.start();
Object.assign(globalThis, { app });

createRoot(document.getElementById('root')).render(
  <>
    <Button onPress={() => app.get(Appearance).toggle()}>Toggle</Button>
    <Switch label="Sample" />
  </>,
);
