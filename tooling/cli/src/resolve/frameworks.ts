/** What a framework gives an app through files that it generates, and that a fresh clone lacks. */
export interface Framework {
  /** Each alias, with the folders of the package that it can stand for. */
  readonly aliases?: Readonly<Record<string, readonly string[]>>;
  /** The modules that it makes up. */
  readonly supplies: RegExp;
}

const sourceOfNuxt = ['app', 'src', '.'];

/** By the dependency that shows a package to use it. */
export const frameworks: Readonly<Record<string, Framework>> = {
  '@sveltejs/kit': {
    aliases: { $lib: ['src/lib'] },
    supplies: /^\$(?:app\/|env\/|service-worker$)|^\.[./]*(?:.*\/)?\$types(?:\.js|\.d\.ts)?$/,
  },
  nuxt: {
    aliases: {
      '~': sourceOfNuxt,
      '@': sourceOfNuxt,
      '~~': ['.'],
      '@@': ['.'],
      '#shared': ['shared'],
    },
    supplies: /^#(?!shared\/)|^(?:h3|nitropack|ofetch|vue|vue-router)(?:\/|$)/,
  },
  nitropack: { aliases: { '~': ['.'], '~~': ['.'] }, supplies: /^#|^h3$/ },
  '@docusaurus/core': {
    aliases: { '@site': ['.'] },
    supplies: /^@(?:theme|theme-original|theme-init|generated|docusaurus)\//,
  },
  '@react-router/dev': { supplies: /^\.[./]*(?:.*\/)?\+types\// },
  next: { supplies: /^(?:server|client)-only$/ },
  astro: { supplies: /^astro:/ },
};

/** The modules of runtimes other than Node, and those that are fetched by their address. */
export const ofRuntime = /^(?:(?:bun|deno|cloudflare|npm|jsr|https?|data):|bun$)/;
