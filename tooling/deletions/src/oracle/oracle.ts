import { launchBrowser, type Browser } from '@mortise/test-browser';
import { startShop, type Shop } from '@mortise/test-server';
import type { ScratchCopy } from '../scratch-copy.ts';
import { addProbe } from './add-probe.ts';
import { exerciseApi } from './exercise-api.ts';
import { exerciseTerminal } from './exercise-terminal.ts';
import { exerciseWebApp } from './exercise-web-app.ts';
import type { Findings } from './findings.ts';
import type { Target } from './targets.ts';

/** Decides whether an app works by running it. It uses nothing of `mortise check`. */
export class Oracle implements AsyncDisposable {
  readonly #stack = new AsyncDisposableStack();
  #browser: Promise<Browser> | undefined;
  #dataDir: Promise<string> | undefined;

  async exercise(copy: ScratchCopy, target: Target): Promise<Findings> {
    using _ = addProbe(copy, target);
    switch (target.kind) {
      case 'web':
        this.#browser ??= launchBrowser().then((browser) => this.#stack.use(browser));
        return await exerciseWebApp(copy, target, await this.#browser);
      case 'api':
        this.#dataDir ??= startShop().then((shop) => this.#keepData(shop));
        return await exerciseApi(copy, await this.#dataDir);
      case 'terminal':
        return await exerciseTerminal(copy, target);
    }
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#stack.disposeAsync();
  }

  /** Creating a database takes far longer than copying that of a server which has ended. */
  async #keepData(shop: Shop): Promise<string> {
    this.#stack.defer(() => shop.stop());
    await shop.kill();
    return shop.dataDir;
  }
}
