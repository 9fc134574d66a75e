import type { Contender } from './contender.ts';

/** Loaded on demand, so that each process holds one library. */
export const contenders = {
  Mortise: async () => (await import('./contenders/mortise.ts')).mortise,
  InferDI: async () => (await import('./contenders/inferdi.ts')).inferDi({ strict: true }),
  'InferDI, checks off': async () =>
    (await import('./contenders/inferdi.ts')).inferDi({ strict: false }),
  'typed-inject': async () => (await import('./contenders/typed-inject.ts')).typedInject,
  Inversify: async () => (await import('./contenders/inversify.ts')).inversify({ jitless: true }),
  'Inversify, generated code': async () =>
    (await import('./contenders/inversify.ts')).inversify({ jitless: false }),
  Awilix: async () => (await import('./contenders/awilix.ts')).awilix,
  tsyringe: async () => (await import('./contenders/tsyringe.ts')).tsyringe,
  NestJS: async () => (await import('./contenders/nest.ts')).nest,
} satisfies Record<string, () => Promise<Contender>>;

export type ContenderName = keyof typeof contenders;
