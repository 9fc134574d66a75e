import { createApp, singleton } from '@mortise/core';
import { expectTypeOf } from 'vitest';
import { createDemoProvider, defineAuth } from './index.ts';
import type { DemoCredentials, DemoUser } from './index.ts';

const { Auth, AuthProvider, authModule } = defineAuth<DemoCredentials, DemoUser, DemoCredentials>();
const overrides = [singleton(AuthProvider, [], () => createDemoProvider())];
const app = createApp({ modules: [authModule], overrides });
const auth = app.get(Auth);

expectTypeOf(auth.user.value).toEqualTypeOf<DemoUser | undefined>();
auth.onChange(({ previous }) => expectTypeOf(previous).toEqualTypeOf<DemoUser | undefined>());
void auth.signIn({ email: 'ada@sample.example', password: 'sample' });
// @ts-expect-error The password is missing.
void auth.signIn({ email: 'ada@sample.example' });
// @ts-expect-error There is no such ability.
auth.can('signIn');

const byPin = defineAuth<{ pin: number }>();
// @ts-expect-error The provider takes other credentials.
singleton(byPin.AuthProvider, [], () => createDemoProvider());
// @ts-expect-error The app declared no registration.
void app.get(byPin.Auth).register({ pin: 1 });

const withRole = defineAuth<DemoCredentials, DemoUser & { role: string }>();
// @ts-expect-error The provider's users have no role.
singleton(withRole.AuthProvider, [], () => createDemoProvider());
// @ts-expect-error A user needs an id.
defineAuth<DemoCredentials, { name: string }>();
