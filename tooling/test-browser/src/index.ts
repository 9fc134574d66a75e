export type {
  Browser,
  BrowserContext,
  BrowserContextOptions,
  ConsoleMessage,
  Locator,
  Page,
  Request,
  Response,
  Route,
} from 'playwright-core';
export { accessibilityViolations } from './accessibility-violations.ts';
export { launchBrowser } from './launch-browser.ts';
export { buildWebApp, type WebBuild } from './build-web-app.ts';
export { serveModule, type ServedModule } from './serve-module.ts';
