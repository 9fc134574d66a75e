import { hash } from 'node:crypto';
import { parseSync, type Node } from 'oxc-parser';
import type { Facts } from './facts.ts';
import { kitCallReader } from './kit-call-reader.ts';
import { lineFinder } from './line-finder.ts';
import { textOf, walk } from './syntax.ts';

/** Parses one source file. Of a component file, such as Vue's, it knows only whether it changed. */
export function readFacts(file: string, bytes: Uint8Array): Facts {
  const facts: Facts = {
    signature: hash('sha1', bytes),
    isPlain: false,
    imports: [],
    computedImports: [],
    lookups: [],
    manifests: [],
    messages: [],
    intentMaps: [],
  };
  if (!/\.[cm]?[jt]sx?$/.test(file)) return facts;

  const text = new TextDecoder().decode(bytes);
  const lineAt = lineFinder(text);
  const parsed = parseSync(file, text, {
    preserveParens: false,
    sourceType: /\.c[jt]s$/.test(file) ? 'commonjs' : 'unambiguous',
    ...(file.endsWith('.js') && { lang: 'jsx' }),
  });
  const [error] = parsed.errors;
  if (error) {
    const reason = bytes.includes(0) ? 'it looks like UTF-16 or UTF-32, not UTF-8' : error.message;
    return { ...facts, unreadable: { line: lineAt(error.labels[0]?.start ?? 0), reason } };
  }

  const importing: string[] = [];
  const statements = new Set<Node>(parsed.program.body);
  let plain = 0;
  const note = (node: Node, source: Node | undefined, isType = false): void => {
    const [specifier, line] = [textOf(source), lineAt(node.start)];
    const written = text.slice(node.start, node.end);
    // An import declaration does not count inside `declare module`.
    importing.push(statements.has(node) ? written : `nested ${written}`);
    const isUsual = statements.has(node) || node.type === 'ImportExpression';
    if (isUsual && source?.type === 'Literal' && specifier) plain++;
    if (specifier === undefined)
      facts.computedImports.push({ text: written.replaceAll(/\s+/g, ' '), line });
    else facts.imports.push({ specifier, line, isType });
  };

  const readKitCall = kitCallReader(file, parsed.program, facts, lineAt);
  walk(parsed.program, (node) => {
    if (node.type === 'ImportDeclaration') note(node, node.source, node.importKind === 'type');
    else if (node.type === 'ExportAllDeclaration' || node.type === 'ExportNamedDeclaration') {
      if (node.source) note(node, node.source, node.exportKind === 'type');
    } else if (node.type === 'ImportExpression') note(node, node.source);
    else if (node.type === 'TSImportType') note(node, node.source, true);
    else if (node.type === 'TSImportEqualsDeclaration') {
      const { moduleReference: target } = node;
      if (target.type === 'TSExternalModuleReference') note(node, target.expression);
    } else if (node.type === 'CallExpression') {
      const callee = text.slice(node.callee.start, node.callee.end);
      if (callee === 'require') note(node, node.arguments[0]);
      else if (/require|getBuiltinModule/.test(callee))
        importing.push(text.slice(node.start, node.end));
      readKitCall(node);
    }
  });

  // JSDoc imports and triple-slash directives. Whether one counts can depend on the code around it.
  const directives = parsed.comments.filter(({ value }) =>
    /@import\b|\{[^]*\bimport\s*\(|^\/\s*</.test(value),
  );
  if (directives.length > 0) return facts;
  const signature = hash('sha1', JSON.stringify(importing));
  return { ...facts, signature, isPlain: plain === importing.length };
}
