import { expect, it } from 'vitest';
import { listModule, unlistModule } from './composition.ts';
import { deleteJson, setJson } from './json.ts';
import { Source } from './source.ts';

const lineEnds = ['\n', '\r\n', '\r'];
const unlist = (text) => unlistModule(new Source('a.ts', text), (specifier) => specifier === 'm');

// What is between « and » is what the edit adds.
const sides = (marked, end) =>
  [/«[^»]*»/g, /[«»]/g].map((marks) => marked.replaceAll(marks, '').replaceAll('\n', end));

it.each([
  "«import { m } from 'm';\n»const modules = [«m»];",
  "\uFEFF«import { m } from 'm';\n»import './z';\nconst modules = [a«, m»] as const;",
  'import "a" // 🪵 why«\nimport { m } from "m"»\nimport "./b"\nconst modules = [a«, m»,]',
  "import 'a';«\nimport { m } from 'm';»\nconst modules = [\n\ta, // first, ]«\n\tm,»\n\t// b,\n];",
  "import 'a';«\nimport { m } from 'm';»\nconst modules = [\n  ...a«,» /* x, */ // y«\n  m»\n];",
  "// Header\n«import { m } from 'm';\n»import './z';\nconst modules = [«m» /* none */];",
])('lists a module in the style of the file, and unlists it to the byte (%#)', (marked) => {
  for (const end of lineEnds) {
    const [before, after] = sides(marked, end);
    if (end !== '\n' && !before.includes(end)) continue;
    expect(listModule(new Source('a.ts', before), 'm', 'm')).toBe(after);
    expect(unlist(after)).toBe(before);
  }
});

it('keeps the comments and the other imports of a module that it unlists', () => {
  expect(unlist("import { m as x, route } from 'm';\nconst modules = [a, x, /* b */ b];")).toBe(
    "import { route } from 'm';\nconst modules = [a, /* b */ b];",
  );
});

it.each([
  '{\n  "d": {\n    "a": "1",«\n    "m": "2",»\n    "z": "1"\n  }\n}\n',
  '\uFEFF{\n\t"d": {\n\t\t«"m": "2",\n\t\t»"z": "1"\n\t}\n}',
  '{\n    "name": "é"«,\n    "d": {\n        "m": "2"\n    }»\n}',
  '{"d":{"y":"1", "a":"1"«, "m": "2"», "z":"1"}}',
  '{"d":{"a":"1"«, "m": "2"»}}',
  '{"d":{«"m": "2", »"z":"1"}}',
])('sets a key of JSON in the style of the file, and deletes it to the byte (%#)', (marked) => {
  for (const end of lineEnds) {
    const [before, after] = sides(marked, end);
    expect(setJson(before, ['d', 'm'], '2')).toBe(after);
    expect(deleteJson(after, ['d', 'm'])).toBe(before);
  }
});
