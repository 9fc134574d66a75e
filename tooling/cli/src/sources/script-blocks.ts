/** The code of a Vue, Svelte or Astro file: one of its scripts, or its front matter. */
export interface ScriptBlock {
  readonly start: number;
  /** Absent when the script is never closed. */
  readonly end?: number;
  readonly language: 'jsx' | 'ts' | 'tsx';
  /** The file that its `src` attribute names. */
  readonly src?: string | undefined;
}

export const isComponentFile = (path: string): boolean => /\.(?:vue|svelte|astro)$/.test(path);

const frontMatter = /^((?:\s|<!--[^]*?-->)*---)[^]*?^[ \t]*---/m;
const attributes = String.raw`(?:"[^"]*"|'[^']*'|\{[^{}]*\}|[^"'>])*?`;
// Whatever can hold the text `<script>` without being a script of the component.
const inert = {
  vue: String.raw`<!--[^]*?-->|^<(template|docs|i18n)\b[^]*?^</\1>|\{\{[^]*?\}\}|="[^"]*"`,
  svelte: String.raw`<!--[^]*?-->|<(svelte:head)>[^]*?</\1>|\{[^{}\`]*\`[^\`]*\`|="[^"]*"`,
  astro: String.raw`<!--[^]*?-->|<(style)\b[^]*?</\1>|\{[^{}\`]*\`[^\`]*\`|\{/\*[^]*?\*/|="[^"]*"`,
};

/** Finds the scripts with no compiler. It reads tags, and does not check the markup between them. */
export function findScriptBlocks(file: string, text: string): ScriptBlock[] {
  const kind = file.slice(file.lastIndexOf('.') + 1) as keyof typeof inert;
  const blocks: ScriptBlock[] = [];
  const tag = new RegExp(
    `${inert[kind]}|<script(?=[\\s>/])(?<tag>${attributes})(?<empty>/?)>`,
    'gm',
  );

  const front = kind === 'astro' ? frontMatter.exec(text) : null;
  if (front?.index === 0) {
    blocks.push({ start: front[1]!.length, end: front[0].length - 3, language: 'ts' });
    tag.lastIndex = front[0].length;
  } else if (kind === 'astro' && /^\s*---/.test(text)) return [{ start: 0, language: 'ts' }];

  for (let match = tag.exec(text); match; match = tag.exec(text)) {
    const { tag: written, empty } = match.groups!;
    if (written === undefined) continue;
    const attribute = (name: string): string | undefined =>
      new RegExp(`(?:^|\\s)${name}=["']?([^"'\\s]*)`).exec(written)?.[1];
    const start = tag.lastIndex;
    const length = empty ? 0 : text.slice(start).search(/<\/script\s*>/);
    if (length < 0) return [...blocks, { start, language: 'ts' }];
    tag.lastIndex = start + length;

    const type = attribute('type') ?? 'module';
    const isInline = /\bis:(?:inline|raw)\b|\bdefine:vars\b/.test(written);
    if (isInline || !/^module$|(?:java|type)script$/.test(type)) continue;
    const lang = attribute('lang') ?? (kind === 'astro' || type.endsWith('typescript') ? 'ts' : '');
    const language = lang === 'tsx' ? 'tsx' : /^(?:ts|typescript)$/.test(lang) ? 'ts' : 'jsx';
    const src = attribute('src');
    blocks.push({
      start,
      end: start + length,
      language,
      // An address on the site is no import.
      src: /^[.@~#$]/.test(src ?? '') ? src : undefined,
    });
  }
  return blocks;
}
