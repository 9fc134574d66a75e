/**
 * What every adapter must do. Each case returns what it saw beside what it should have seen, and
 * uses nothing from outside itself, so that it can also run inside a browser.
 */
export const adapterContract = {
  'answers undefined for a missing key, and removes it without complaint': async (open) => {
    await open().remove('missing');
    return { seen: [await open().get('missing'), await open().keys()], due: [undefined, []] };
  },
  'gives any text back under any key, to a later adapter too': async (open) => {
    const due = [
      ['../a/b', ''],
      ['Key', 'line\r\nbreak\0'],
      ['key', 'é 😀 "quoted"'],
      ['__proto__', 'x'.repeat(200_000)],
      ['k'.repeat(600), 'long key'],
    ];
    const seen = [];
    for (const [key, text] of due) await open().set(key, text);
    for (const [key] of due) seen.push([key, await open().get(key)]);
    return { seen, due };
  },
  'replaces, lists and removes': async (open) => {
    const adapter = open();
    await adapter.set('a/%', 'first');
    await adapter.set('a/%', 'second');
    await adapter.set('b', 'other');
    await adapter.remove('b');
    const seen = [await adapter.keys(), await adapter.get('a/%'), await adapter.get('b')];
    return { seen, due: [['a/%'], 'second', undefined] };
  },
};
