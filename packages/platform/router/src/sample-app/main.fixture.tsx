import { createApp, defineModule, Session, singleton } from '@mortise/core';
import { i18nModule, translations } from '@mortise/i18n';
import { AppProvider } from '@mortise/react';
import { signal } from '@preact/signals-core';
import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import {
  BasePath,
  defineRoute,
  navigationItem,
  returnOr,
  RouteAccess,
  Router,
  routerModule,
  RouterView,
  screen,
  useNavigationItems,
} from '../index.ts';
import { messages } from './messages.fixture.ts';

const route = (name, path) => defineRoute({ name, path, public: true });
const [home, jug, late] = [route('home', '/'), route('jug', '/jug'), route('late', '/late')];
const [cart, help] = [route('cart', '/cart'), route('help', '/help')];
const signIn = route('sign-in', '/sign-in');
const orders = defineRoute({ name: 'orders', path: '/orders' });

const status = signal(sessionStorage.getItem('status') ?? 'signed-out');
const showing = (to, Screen) => screen(to, async () => ({ default: Screen }));
const tab = (to, label) => navigationItem({ to: to.to(), label, icon: () => null });

const Tall = ({ title }) => (
  <>
    <h1>{title}</h1>
    <input aria-label={`${title} note`} />
    <p style={{ marginBlock: 2000 }} id="middle">
      Middle
    </p>
    <p>End</p>
  </>
);

/** Its content comes after the page has shown, as data does. */
function Late() {
  const [isReady, setReady] = useState(false);
  useEffect(() => void setTimeout(() => setReady(true), 50), []);
  return isReady && <Tall title="Late" />;
}

async function enter() {
  status.value = 'signed-in';
  await app.get(Session).restart();
  app.get(Router).navigate(returnOr(home.to()));
}

const modules = [
  defineModule({
    name: 'catalog',
    imports: [routerModule],
    contributes: [
      showing(home, () => <Tall title="Home" />),
      showing(jug, () => <Tall title="Jug" />),
      showing(late, Late),
      tab(home, 'Shop tab'),
    ],
  }),
  defineModule({
    name: 'cart',
    contributes: [showing(cart, () => <Tall title="Cart" />), tab(cart, 'Cart tab')],
  }),
  defineModule({
    name: 'account',
    contributes: [
      showing(orders, () => <h1>Orders</h1>),
      showing(signIn, () => (
        <>
          <h1>Sign in</h1>
          <button onClick={() => void enter()}>Enter</button>
        </>
      )),
    ],
  }),
  defineModule({
    name: 'help',
    imports: [i18nModule],
    contributes: [screen(help, () => import('./help.fixture.tsx')), translations(messages)],
  }),
];
const app = createApp({
  modules,
  overrides: [
    singleton(BasePath, [], () => import.meta.env.BASE_URL),
    singleton(RouteAccess, [], () => ({ status, signIn: signIn.to() })),
  ],
});

function Frame({ children }) {
  const { link } = app.get(Router);
  return (
    <>
      <nav style={{ position: 'fixed', insetBlockEnd: 0, display: 'flex', gap: 16 }}>
        {useNavigationItems().map(({ href, onClick, label, isCurrent }) => (
          <a key={label} href={href} onClick={onClick} aria-current={isCurrent}>
            {label}
          </a>
        ))}
        {[jug, late, help, orders].map((to) => (
          <a key={to.name} {...link(to.to())}>
            to {to.name}
          </a>
        ))}
        <a {...link(jug.to())} target="_blank">
          new window
        </a>
        <a {...link(jug.to())} download>
          download
        </a>
        <a href="#middle">fragment</a>
        <button onClick={() => (status.value = 'signed-out')}>Sign out</button>
      </nav>
      <main>{children}</main>
    </>
  );
}

createRoot(document.getElementById('root')).render(
  <AppProvider app={app}>
    <RouterView
      frame={Frame}
      notFound={() => <h1>Not found</h1>}
      failed={({ retry }) => (
        <>
          <h1>Failed</h1>
          <button onClick={retry}>Retry</button>
        </>
      )}
      title={(heading) => (heading ? `${heading} · Sample` : 'Sample')}
    />
  </AppProvider>,
);
