const extensions = ['.ts', '.tsx', '.js', '.jsx'];

/** What a bundler tries when a specifier names no file as it stands. */
export function completionsOf(specifier: string): string[] {
  const stem = specifier.replace(/\.jsx?$|\/$/, '');
  return [stem, `${stem}/index`].flatMap((path) => extensions.map((each) => path + each));
}
