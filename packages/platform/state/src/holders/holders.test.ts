import { computed } from '@preact/signals-core';
import { describe, expect, it } from 'vitest';
import { Bloc, Cubit } from '../index.ts';
import { drained, manual, observed, record } from '../state.fixture.ts';

class Box extends Cubit {}

function blocWith(policy, options) {
  const work = manual();
  const handler = async (event, { emit, effect, signal }) => {
    const answer = await work(event.type, signal);
    emit(answer);
    effect(answer);
  };
  const bloc = new (class Steps extends Bloc {})('idle', options);
  bloc.on(policy, { a: handler, b: handler });
  bloc.on(policy, { apart: handler });
  const add = (...types) => types.forEach((type) => bloc.add({ type }));
  const started = () => work.calls.map(({ args }) => args[0]);
  return { bloc, add, started, calls: work.calls, states: record(bloc) };
}

describe('a cubit', () => {
  it('does not emit an equal state', () => {
    const first = { list: [1] };
    const box = new Box(first);
    const seen = record(box);
    box.emit({ list: [1] });
    expect(box.peek()).toBe(first);
    box.emit({ list: [2] });
    expect(seen).toEqual([{ list: [1] }, { list: [2] }]);
  });

  it('takes another idea of equality', () => {
    const box = new Box(new Date(1), { equals: (a, b) => +a === +b });
    const seen = record(box);
    box.emit(new Date(1));
    expect(seen).toHaveLength(1);
  });

  it('delivers repeated effects, and keeps none for a later listener', () => {
    const box = new Box(0);
    box.effect('early');
    const effects = record(box.effects);
    box.effect('saved');
    box.effect('saved');
    expect(effects).toEqual(['saved', 'saved']);
  });

  it('follows another holder until it closes', () => {
    const [leader, follower] = [new Box(1), new Box(0)];
    const heard = [];
    follower.follow(leader, (value) => heard.push(value));
    leader.emit(2);
    follower[Symbol.dispose]();
    leader.emit(3);
    expect(heard).toEqual([1, 2]);
  });

  it('feeds a computed signal', () => {
    const box = new Box(1);
    const doubled = record(computed(() => box.state * 2));
    box.emit(2);
    expect(doubled).toEqual([2, 4]);
  });

  it('aborts its signal at close, and ignores what comes after', () => {
    const box = new Box(0);
    box[Symbol.dispose]();
    box.emit(1);
    expect([box.peek(), box.signal.aborted]).toEqual([0, true]);
  });
});

describe('a bloc', () => {
  it('runs concurrent handlers together', async () => {
    const { add, calls, states } = blocWith('concurrent');
    add('a', 'b');
    calls[1].resolve('second');
    calls[0].resolve('first');
    await drained();
    expect(states).toEqual(['idle', 'second', 'first']);
  });

  it('runs sequential handlers in turn, across the types that share a queue', async () => {
    const { add, calls, started } = blocWith('sequential');
    add('a', 'b', 'apart');
    expect(started()).toEqual(['a', 'apart']);
    calls[0].resolve('first');
    await drained();
    expect(started()).toEqual(['a', 'apart', 'b']);
  });

  it('drops events while a droppable handler runs', async () => {
    const { add, calls, started } = blocWith('droppable');
    add('a', 'b');
    calls[0].resolve('first');
    await drained();
    add('a');
    expect(started()).toEqual(['a', 'a']);
  });

  it('aborts a restartable handler, and ignores its answer', async () => {
    const { bloc, add, calls, states } = blocWith('restartable');
    const effects = record(bloc.effects);
    add('a', 'b');
    calls[1].resolve('new');
    calls[0].resolve('old');
    await drained();
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    expect([states, effects]).toEqual([['idle', 'new'], ['new']]);
  });

  it.each(['concurrent', 'sequential', 'droppable', 'restartable'])(
    'aborts %s work at close, ignores its end and starts no more',
    async (policy) => {
      const { bloc, add, calls, states } = blocWith(policy);
      add('a', 'b');
      const count = calls.length;
      bloc[Symbol.dispose]();
      add('a');
      for (const call of calls) call.resolve('late');
      await drained();
      expect(calls.map(({ signal }) => signal.aborted)).toEqual(Array(count).fill(true));
      expect(states).toEqual(['idle']);
    },
  );

  it('handles a synchronous event at once, and one that it adds afterwards', () => {
    const bloc = new (class extends Bloc {})('');
    bloc.on('sequential', {
      a: (_, { emit }) => (bloc.add({ type: 'b' }), emit(`${bloc.state}a`)),
      b: (_, { emit }) => emit(`${bloc.state}b`),
    });
    bloc.add({ type: 'a' });
    expect(bloc.peek()).toBe('ab');
  });

  it('runs the handlers of one `onEvery` pair in one queue', async () => {
    const work = manual();
    const handler = ({ type }) => work(type);
    const bloc = new (class extends Bloc {})('');
    bloc.onEvery('sequential', { a: handler, b: handler });
    for (const type of ['a', 'b']) bloc.add({ type });
    expect(work.calls).toHaveLength(1);
    work.calls[0].resolve();
    await drained();
    expect(work.calls.map(({ args }) => args[0])).toEqual(['a', 'b']);
  });

  it('gives each `onEvery` pair a queue of its own, under its own policy', () => {
    const work = manual();
    const handler = ({ type }) => work(type);
    const bloc = new (class extends Bloc {})('');
    bloc.onEvery(
      ['droppable', { a: handler, b: handler }],
      ['droppable', { c: handler }],
      ['concurrent', { d: handler }],
    );
    for (const type of ['a', 'b', 'c', 'c', 'd', 'd']) bloc.add({ type });
    expect(work.calls.map(({ args }) => args[0])).toEqual(['a', 'c', 'd', 'd']);
  });

  it('refuses one event in two `onEvery` pairs', () => {
    const bloc = new (class extends Bloc {})('');
    expect(() => bloc.onEvery(['droppable', { a() {} }], ['sequential', { a() {} }])).toThrow(
      'two handlers for "a"',
    );
  });

  it('logs a handler that throws, and goes on', async () => {
    const { observer, logs } = observed();
    const { add, calls, started } = blocWith('sequential', { observer });
    const error = new Error('bug');
    add('a', 'b');
    calls[0].reject(error);
    await drained();
    expect(logs.filter(({ level }) => level === 'error')).toMatchObject([{ error }]);
    expect(started()).toEqual(['a', 'b']);
  });

  it('traces its events, transitions and effects', async () => {
    const { observer, logs } = observed();
    const { add, calls } = blocWith('droppable', { observer });
    add('a', 'b');
    calls[0].resolve('done');
    await drained();
    expect(logs).toMatchObject([
      { level: 'debug', holder: 'Steps', trace: 'event', event: { type: 'a' } },
      { trace: 'event', event: { type: 'b' } },
      { trace: 'dropped', event: { type: 'b' } },
      { trace: 'transition', event: { type: 'a' }, from: 'idle', to: 'done' },
      { trace: 'effect', effect: 'done' },
    ]);
  });

  it('refuses an event with no handler, and a second handler', () => {
    const { bloc, add } = blocWith('sequential');
    expect(() => add('other')).toThrow('Steps has no handler for "other"');
    expect(() => bloc.on('concurrent', { a() {} })).toThrow('two handlers for "a"');
  });
});
