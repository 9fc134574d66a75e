/** Sample names with little in common, because numbered ones would compress to nothing. */
export const featureNames = `
  invoices gift-cards returns wishlist loyalty newsletter reviews subscriptions warranty referrals
  bookings delivery-slots recipes workshops price-alerts trade-accounts repairs lookbook careers
  support-chat size-guide auctions donations vouchers comparison moodboards rentals press-room
  suppliers assembly`
  .trim()
  .split(/\s+/);

const camel = (name: string): string =>
  name.replace(/-(\w)/g, (_dash, letter: string) => letter.toUpperCase());

/** What `mortise add feature` makes, with an intent and messages in three languages on top. */
function featureFiles(name: string): [path: string, text: string][] {
  const id = camel(name);
  const title = name[0]!.toUpperCase() + name.slice(1).replace('-', ' ');
  const catalog = (language: string) => `export default { title: '${title} (${language})' };`;
  const files = {
    'routes.js': `
      import { defineRoute } from '@mortise/router';
      export const ${id}Route = defineRoute({ name: '${name}', path: '/${name}', public: true });`,
    'intents.js': `
      import { intent } from '@mortise/core';
      export const finished = intent('${id}.finished').of();`,
    'messages.js': `
      import { defineMessages } from '@mortise/i18n';
      export const messages = defineMessages('f-${name}', () => import('./messages/en.js'), {
        de: () => import('./messages/de.js'),
        ar: () => import('./messages/ar.js'),
      });`,
    'messages/en.js': catalog('en'),
    'messages/de.js': catalog('de'),
    'messages/ar.js': catalog('ar'),
    [`${name}-screen.jsx`]: `
      import { ButtonLink, EmptyState, Page } from '@mortise/design-system';
      import { useMessages } from '@mortise/i18n/react';
      import { useService } from '@mortise/react';
      import { Router } from '@mortise/router';
      import { finished } from './intents.js';
      import { messages } from './messages.js';
      export default function Screen() {
        const action = <ButtonLink {...useService(Router).link(finished())}>Done</ButtonLink>;
        return <Page><EmptyState title={useMessages(messages)('title')} action={action} /></Page>;
      }`,
    'module.js': `
      import { defineModule } from '@mortise/core';
      import { PlusIcon } from '@mortise/design-system';
      import { i18nModule, translations } from '@mortise/i18n';
      import { navigationItem, routerModule, screen } from '@mortise/router';
      import { finished } from './intents.js';
      import { messages } from './messages.js';
      import { ${id}Route } from './routes.js';
      export const ${id}Module = defineModule({
        name: 'f-${name}',
        imports: [routerModule, i18nModule],
        contributes: [
          translations(messages),
          screen(${id}Route, () => import('./${name}-screen.jsx')),
          navigationItem({ to: ${id}Route.to(), label: '${title}', icon: PlusIcon }),
        ],
        intents: [finished],
      });`,
  };
  return Object.entries(files).map(([path, text]) => [`f-${name}/${path}`, text]);
}

/** The files of an app with these features. Each one's intent leads to the next one's route. */
export function sampleApp(names: readonly string[]): Record<string, string> {
  const ids = names.map(camel);
  const imports = names.map(
    (name) => `
      import { ${camel(name)}Module } from './f-${name}/module.js';
      import { ${camel(name)}Route } from './f-${name}/routes.js';`,
  );
  const intents = ids.map(
    (id, i) => `'${id}.finished': () => ${ids[(i + 1) % ids.length]}Route.to()`,
  );
  const main = `
    import { createApp, mapIntents } from '@mortise/core';
    ${imports.join('')}
    const modules = [${ids.map((id) => `${id}Module`).join()}];
    export const app = createApp({ modules, navigation: mapIntents(modules, { ${intents.join()} }) });`;
  return { ...Object.fromEntries(names.flatMap(featureFiles)), 'main.js': main };
}
