import { onTestFinished } from 'vitest';
import { createTab, login } from './app.fixture.ts';
import { startTokenServer } from './token-server.fixture.ts';

/** Storage that several tabs share. Each hears of the others' changes a moment later. */
function createDisk() {
  const values = new Map();
  const watchers = new Set();
  function connect() {
    const tab = {};
    function tell(key) {
      for (const watcher of watchers)
        if (watcher.tab !== tab) setImmediate(() => watcher.listener(key));
    }
    return {
      get: async (key) => values.get(key),
      keys: async () => [...values.keys()],
      set: async (key, value) => tell(values.set(key, value) && key),
      remove: async (key) => {
        if (values.delete(key)) tell(key);
      },
      watch(listener) {
        const watcher = { tab, listener };
        watchers.add(watcher);
        return () => watchers.delete(watcher);
      },
    };
  }
  return { connect, dump: () => JSON.stringify([...values]) };
}

/** A token server and a device to open tabs on. All of it ends with the test. */
export async function setUp() {
  const [server, disk, tabs] = [await startTokenServer(), createDisk(), []];
  async function close() {
    server.release();
    await Promise.all(tabs.splice(0).map(({ app }) => app.stop()));
    server.close();
  }
  onTestFinished(close);

  function create(options = {}) {
    tabs.push(createTab({ baseUrl: server.baseUrl, adapter: disk.connect(), ...options }));
    return tabs.at(-1);
  }
  async function open({ as, ...options } = {}) {
    const tab = create(options);
    await tab.app.start();
    if (as) (await tab.auth.signIn(login(as)))._unsafeUnwrap();
    return tab;
  }
  return { server, disk, create, open, close };
}
