import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';

/** One subpath of a package's `exports`. */
export interface EntryPoint {
  /** What a user imports, such as `@mortise/core/node`. */
  readonly specifier: string;
  readonly packageFolder: string;
  /** The built declaration file. */
  readonly types: string;
}

/**
 * For each specifier: its imports from other packages, and then each declaration that it exports or
 * that an export mentions, in the order of their names. All entry points share one compilation.
 */
export function extractDeclarations(entries: readonly EntryPoint[]): Map<string, string[]> {
  const scratch = mkdtempSync(join(tmpdir(), 'mortise-api-'));
  const files = entries.map(({ types }) => types);
  let compilerState: CompilerState | undefined;

  const extract = (entry: EntryPoint): string[] => {
    const config = configure(entry, files, scratch);
    const problems: string[] = [];
    const { succeeded } = Extractor.invoke(config, {
      localBuild: true,
      compilerState: (compilerState ??= CompilerState.create(config)),
      messageCallback(message) {
        message.handled = true;
        problems.push(message.formatMessageWithLocation(entry.packageFolder));
      },
    });
    if (!succeeded)
      throw new Error(`API Extractor cannot read ${entry.specifier}.\n${problems.join('\n')}`);
    return splitReport(readFileSync(join(scratch, 'report.api.md'), 'utf8'));
  };

  try {
    return new Map(entries.map((entry) => [entry.specifier, extract(entry)]));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function configure(entry: EntryPoint, files: string[], scratch: string): ExtractorConfig {
  // Without the DOM's globals, an export named Image or Navigation is not renamed to avoid them.
  const compilerOptions = { module: 'nodenext', lib: ['esnext'], types: [], skipLibCheck: true };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(entry.packageFolder, 'package.json'),
    configObject: {
      projectFolder: entry.packageFolder,
      mainEntryPointFilePath: entry.types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'report',
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
      },
    },
  });
}

/** Drops API Extractor's frame, and its notes on what is documented, which is not API. */
function splitReport(report: string): string[] {
  return report
    .slice(report.indexOf('```ts') + '```ts'.length, report.lastIndexOf('```'))
    .replaceAll(/ *\/\/ [@(](?!.*deprecated).*\n/g, '')
    .replaceAll(/\/\/ .*@deprecated.*/g, '// @deprecated')
    .split(/\n\n(?=\S)/)
    .map((declaration) => declaration.trim())
    .filter(Boolean);
}
