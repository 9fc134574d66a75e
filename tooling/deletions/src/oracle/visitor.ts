import { setTimeout } from 'node:timers/promises';
import type { Locator, Page, Request } from '@mortise/test-browser';
import type {} from '../probe/in-browser.ts';
import { describeError, readNotes } from '../probe/note.ts';
import type { Findings } from './findings.ts';

/** The page has come to rest without what a step needs. */
export class StepNotDone extends Error {}

// Rest is counted in looks at the page and not in seconds, so that a busy machine waits longer.
const lookEveryMs = 50;
/** React may hold a finished render back for 300 ms. */
const looksUntilSettled = 7;
const looksUntilGivingUp = 80;
const hangsAfterMs = 100_000;

/** Someone who uses a web app. All that their page reports goes to the findings. */
export class Visitor {
  readonly page: Page;
  readonly #findings: Findings;
  readonly #requests = new Set<Request>();
  readonly #links = new Set<string>();

  constructor(page: Page, findings: Findings) {
    this.page = page;
    this.#findings = findings;
    page.setDefaultTimeout(hangsAfterMs);
    page.on('pageerror', (error) => findings.failures.add(`Uncaught: ${describeError(error)}`));
    page.on('console', (line) => {
      findings.read(line.text());
      for (const { kind, text } of readNotes(line.text()))
        if (kind === 'link') this.#links.add(text);
    });
    page.on('request', (request) => this.#requests.add(request));
    page.on('requestfinished', (request) => this.#requests.delete(request));
    page.on('requestfailed', (request) => this.#requests.delete(request));
  }

  /** Types an address, and lets the page settle. Only the first one loads the app. */
  async open(address: string): Promise<void> {
    if (this.page.url() === 'about:blank') await this.page.goto(address);
    else await this.page.evaluate((to) => probe!.open(to, false), address);
    await this.settle();
  }

  async settle(): Promise<void> {
    await this.#waitForRest(looksUntilSettled);
  }

  async see(locator: Locator): Promise<Locator> {
    const shown = locator.filter({ visible: true }).first();
    if (await this.#waitForRest(looksUntilGivingUp, () => shown.isVisible())) return shown;
    throw new StepNotDone(`${locator.toString()} never shows.`);
  }

  async click(locator: Locator): Promise<void> {
    await (await this.see(locator)).click();
  }

  press(name: string | RegExp): Promise<void> {
    return this.click(this.page.getByRole('button', { name, exact: true }));
  }

  follow(name: string | RegExp): Promise<void> {
    return this.click(this.page.getByRole('link', { name, exact: true }));
  }

  async fill(fields: Readonly<Record<string, string>>): Promise<void> {
    for (const [label, text] of Object.entries(fields)) {
      await (await this.see(this.page.getByLabel(label))).fill(text);
    }
  }

  /**
   * Opens the links that this visitor has been shown and each route that takes no parameter, and
   * then builds every service. Of the links to one route with the same query keys, one is enough.
   */
  async lookEverywhere(): Promise<void> {
    await this.settle();
    const paths = await this.page.evaluate(() => probe!.paths);
    const patterns = paths.map((path) => new URLPattern({ pathname: path }));
    const opened = new Set<string>();
    // The loop also meets the links that are added while it runs.
    const followLinks = async (): Promise<void> => {
      for (const address of this.#links) {
        const { pathname, searchParams } = new URL(address, this.page.url());
        const path = patterns.find((pattern) => pattern.test({ pathname }))?.pathname ?? pathname;
        const shape = [path, ...searchParams.keys()].join(' ');
        if (opened.has(shape)) continue;
        opened.add(shape);
        await this.page.evaluate((to) => probe!.open(to, true), address);
        await this.settle();
      }
    };
    await followLinks();
    for (const path of paths) if (!path.includes(':') && !opened.has(path)) await this.open(path);
    await followLinks();
    await this.page.evaluate(() => probe!.buildEverything());
  }

  /** Gives true as soon as `isDone` does, and false once the page has rested for so many looks. */
  async #waitForRest(looks: number, isDone?: () => Promise<boolean>): Promise<boolean> {
    const deadline = Date.now() + hangsAfterMs;
    for (let quietLooks = 0; quietLooks < looks;) {
      if (this.#findings.failures.size > 0) throw new StepNotDone('the app has failed.');
      if (Date.now() > deadline) throw new Error(`${this.page.url()} never comes to rest.`);
      if (await isDone?.()) return true;
      await setTimeout(lookEveryMs);
      const isQuiet = await this.page.evaluate(() => globalThis.probe?.isQuiet());
      quietLooks = isQuiet && this.#requests.size === 0 ? quietLooks + 1 : 0;
    }
    return false;
  }
}
