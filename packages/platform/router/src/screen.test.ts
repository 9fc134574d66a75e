import { createApp, defineModule, token } from '@mortise/core';
import { expect, it } from 'vitest';
import { defineRoute, routerModule, screen } from './index.ts';

const route = (name, path, options) => defineRoute({ name, path, public: true, ...options });
const bind = (to, options) => screen(to, async () => ({ default: () => null }), options);
const jug = route('jug', '/jugs/:id');

it.each([
  ['duplicate-route: a and b both claim the path', bind(route('twin', '/Jugs/:slug/'))],
  ['duplicate-route: a and b both claim the route name', bind(route('jug', '/other'))],
  ['nothing provides RouteAccess', bind(route('x', '/x', { public: false }))],
  ['nothing provides Flags', bind(route('x', '/x', { flag: { name: 'f', defaultValue: true } }))],
  ['missing-route', bind(route('x', '/p/x', { parent: route('p', '/p') }))],
  ['owns Draft', bind(route('x', '/x'), { owns: [token('Draft').of()] })],
])('reports the wiring fault "%s"', (message, contribution) => {
  const modules = [
    defineModule({ name: 'a', imports: [routerModule], contributes: [bind(jug)] }),
    defineModule({ name: 'b', contributes: [contribution] }),
  ];
  expect(() => createApp({ modules })).toThrow(message);
});

it('gives the route as the subject of each fault, with what it claims or lacks', () => {
  const twin = route('jug', '/jugs/:slug', {
    public: false,
    flag: { name: 'f', defaultValue: true },
    parent: route('jugs', '/jugs'),
  });
  const contributes = [bind(jug), bind(twin, { owns: [token('Draft').of()] })];
  const modules = [defineModule({ name: 'a', imports: [routerModule], contributes })];
  const faults = [
    ['duplicate-route', 'name'],
    ['duplicate-route', '/jugs/:slug'],
    ['missing-route', 'jugs'],
    ['missing-provider', 'RouteAccess'],
    ['missing-provider', 'Flags'],
    ['missing-provider', 'Draft'],
  ].map(([code, needs]) =>
    expect.objectContaining({ code, module: 'a', subject: { name: 'jug', needs } }),
  );
  expect(() => createApp({ modules })).toThrow(expect.objectContaining({ faults }));
});

it('refuses a path that it cannot match, or that lies outside its parent', () => {
  expect(() => route('x', '/files/*')).toThrow('plain segments');
  expect(() => route('x', '/mugs', { parent: jug })).toThrow('Start its path with /jugs/:id');
});

it.each(['', '.', '..'])('refuses %j as a parameter, which would lead elsewhere', (id) => {
  expect(() => jug.to({ id })).toThrow('cannot take');
});
