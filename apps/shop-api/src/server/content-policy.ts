import { createHash } from 'node:crypto';

/** React Aria adds this while a dialog is open on iOS. The design system forestalls its other one. */
const scrollLockStyle = '@layer {\n  * {\n    overscroll-behavior: contain;\n  }\n}';

/** The content security policy for a page: its own origin, and exactly its own inline code. */
export function contentPolicy(html: string): string {
  const hashesOf = (tag: string): string[] =>
    [...html.matchAll(new RegExp(`<${tag}\\b[^>]*>(.*?)</${tag}>`, 'gis'))]
      .flatMap(([, text]) => text || [])
      .map(hashSource);

  return [
    ['default-src', "'self'"],
    ['script-src', "'self'", ...hashesOf('script')],
    ['style-src', "'self'", ...hashesOf('style'), hashSource(scrollLockStyle)],
    ['img-src', "'self'", 'data:'],
    // This covers WebSockets to the same host and port.
    ['connect-src', "'self'"],
    ['object-src', "'none'"],
    ['base-uri', "'none'"],
    ['form-action', "'self'"],
    ['frame-ancestors', "'none'"],
  ]
    .map((directive) => directive.join(' '))
    .join('; ');
}

function hashSource(text: string): string {
  // A browser hashes the text after its parser has evened out the line ends.
  return `'sha256-${createHash('sha256').update(text.replaceAll(/\r\n?/g, '\n')).digest('base64')}'`;
}
