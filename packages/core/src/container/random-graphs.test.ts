import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  bootable,
  createApp,
  defineModule,
  scoped,
  singleton,
  token,
  transient,
} from '../index.ts';

const lifetimes = { singleton, scoped, transient, bootable };
const settings = { seed: 20_261_221, numRuns: 150 };

/** A valid graph: edges point to earlier services, and none that lives long reaches a scoped one. */
const graphs = fc
  .array(
    fc.record({
      lifetime: fc.constantFrom(...Object.keys(lifetimes)),
      picks: fc.array(fc.nat(), { maxLength: 4 }),
      rank: fc.nat(),
    }),
    { minLength: 2, maxLength: 14, size: 'max' },
  )
  .map((drafts) => {
    const specs = [];
    for (const [id, { lifetime, picks, rank }] of drafts.entries()) {
      const livesLong = lifetime === 'singleton' || lifetime === 'bootable';
      const allowed = specs.filter((spec) => !(livesLong && spec.needsScope));
      const deps = allowed.length > 0 ? picks.map((pick) => allowed[pick % allowed.length]) : [];
      const needsScope = lifetime === 'scoped' || deps.some((dep) => dep.needsScope);
      specs.push({ id, lifetime, deps, needsScope, rank, key: token(`S${id}`).of() });
    }
    return specs;
  });

/** One module for each service, listed in random order, with a record of all that happens. */
function assemble(specs, wait = async () => {}) {
  const [built, disposed] = [[], []];
  const create = (spec, deps) => {
    const service = { spec, deps, [Symbol.dispose]: () => disposed.push(service) };
    built.push(service);
    return service;
  };
  const modules = specs
    .toSorted((a, b) => a.rank - b.rank)
    .map((spec) => {
      const keys = spec.deps.map((dep) => dep.key);
      const factory =
        spec.lifetime === 'bootable'
          ? (...deps) => wait(spec).then(() => create(spec, deps))
          : (...deps) => create(spec, deps);
      const providers = [lifetimes[spec.lifetime](spec.key, keys, factory)];
      return defineModule({ name: `m${spec.id}`, requires: keys, providers, exports: [spec.key] });
    });
  return { app: createApp({ modules }), built, disposed, create };
}

const reaches = (spec, target) => spec === target || spec.deps.some((dep) => reaches(dep, target));
const settle = () => new Promise(setImmediate);

it('runs, at every moment, exactly the bootables whose dependencies are ready', () =>
  fc.assert(
    fc.asyncProperty(graphs, fc.gen(), async (specs, generate) => {
      const running = new Map();
      const { app } = assemble(specs, (spec) => new Promise((end) => running.set(spec, end)));
      const unready = new Set(specs.filter((spec) => spec.lifetime === 'bootable'));
      const starting = app.start();
      while (unready.size > 0) {
        await settle();
        const free = [...unready].filter((spec) =>
          [...unready].every((other) => other === spec || !reaches(spec, other)),
        );
        expect(new Set(running.keys())).toEqual(new Set(free));
        const next = free[generate(fc.nat) % free.length];
        running.get(next)();
        running.delete(next);
        unready.delete(next);
      }
      await starting;
    }),
    settings,
  ));

/** Opens a random tree of scopes, some with an override, and says what each one overrides. */
async function grow({ app, create }, specs, plans) {
  const scopes = [];
  for (const { under, override } of plans) {
    const parent = scopes[under % (scopes.length + 1)];
    const spec = override === null ? undefined : specs[override % specs.length];
    const overrides = spec ? [scoped(spec.key, [], () => create(spec, []))] : [];
    const scope = await (parent?.scope ?? app).openScope({ overrides });
    scopes.push({ scope, parent, spec });
  }
  return scopes;
}
const trees = fc.array(fc.record({ under: fc.nat(), override: fc.option(fc.nat(), { freq: 2 }) }), {
  minLength: 2,
  maxLength: 6,
});
const lookups = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 5, maxLength: 30 });

it('disposes each service once, and before everything that it depends on', () =>
  fc.assert(
    fc.asyncProperty(graphs, trees, lookups, fc.nat(), async (specs, plans, asks, early) => {
      const world = assemble(specs);
      await world.app.start();
      const scopes = await grow(world, specs, plans);
      for (const [s, k] of asks) scopes[s % scopes.length].scope.get(specs[k % specs.length].key);
      await scopes[early % scopes.length].scope.close();
      await world.app.stop();

      const { built, disposed } = world;
      expect([disposed.length, new Set(disposed).size]).toEqual([built.length, built.length]);
      for (const service of built) {
        for (const dep of service.deps) {
          expect(disposed.indexOf(service)).toBeLessThan(disposed.indexOf(dep));
        }
      }
    }),
    settings,
  ));

/** The rule, restated: the innermost scope whose override a service reaches, else the outermost. */
function ownerOf(spec, at) {
  const lineage = [];
  for (let scope = at; scope; scope = scope.parent) lineage.push(scope);
  const overriding = lineage.find((scope) => scope.spec === spec);
  if (overriding) return overriding;
  const owners = spec.deps.map((dep) => ownerOf(dep, at));
  const own = spec.lifetime === 'scoped' ? lineage.at(-1) : undefined;
  return lineage.find((scope) => scope === own || owners.includes(scope));
}

it('shares an instance between two scopes exactly when it has the same owner in both', () =>
  fc.assert(
    fc.asyncProperty(graphs, trees, lookups, async (specs, plans, asks) => {
      const world = assemble(specs);
      await world.app.start();
      const scopes = await grow(world, specs, plans);
      for (const [s, k] of asks) scopes[s % scopes.length].scope.get(specs[k % specs.length].key);

      for (const spec of specs.filter(({ lifetime }) => lifetime !== 'transient')) {
        for (const a of scopes) {
          for (const b of scopes) {
            const isShared = a.scope.get(spec.key) === b.scope.get(spec.key);
            expect(isShared).toBe(ownerOf(spec, a) === ownerOf(spec, b));
          }
        }
      }
    }),
    settings,
  ));
