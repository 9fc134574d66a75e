import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import GithubSlugger from 'github-slugger';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';

interface Sample {
  /** The line of the opening fence. */
  readonly line: number;
  /** The name after the language tag, or else one made up from the line. */
  readonly file: string;
  readonly code: string;
}

export interface Page {
  readonly path: string;
  readonly samples: readonly Sample[];
  readonly links: readonly { line: number; url: string }[];
  readonly anchors: readonly string[];
}

/** Parses the Markdown file at `path`, which is relative to `folder`. */
export function readPage(folder: string, path: string): Page {
  const samples: Sample[] = [];
  const links: { line: number; url: string }[] = [];
  const anchors: string[] = [];
  const slugger = new GithubSlugger();

  visit(fromMarkdown(readFileSync(resolve(folder, path), 'utf8')), (node) => {
    const line = node.position?.start.line ?? 1;
    if (node.type === 'heading') anchors.push(slugger.slug(toString(node)));
    if ('url' in node) links.push({ line, url: node.url });
    if (node.type === 'code' && (node.lang === 'ts' || node.lang === 'tsx'))
      samples.push({ line, file: node.meta ?? `line-${line}.${node.lang}`, code: node.value });
  });
  return { path, samples, links, anchors };
}
