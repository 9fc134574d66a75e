import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unescape } from 'node:querystring';
import { readPage, type Page } from './read-page.ts';

const external = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** One `page:line: message` for each relative link that leads to no file, or to no heading. */
export function checkLinks(folder: string, page: Page): string[] {
  return page.links.flatMap(({ line, url }) => {
    if (external.test(url)) return [];
    const [path = '', anchor] = url.split('#').map((part) => unescape(part));
    const target = path ? join(path.startsWith('/') ? '.' : dirname(page.path), path) : page.path;
    const fault = `${page.path}:${line}: ${url} leads to`;

    if (!existsSync(join(folder, target))) return [`${fault} no file.`];
    if (!anchor || !target.endsWith('.md')) return [];
    const { anchors } = readPage(folder, target);
    return anchors.includes(anchor) ? [] : [`${fault} no heading. Try: ${anchors.join(', ')}.`];
  });
}
