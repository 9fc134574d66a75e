import { expect, test } from 'vitest';
import { ScratchWorkspace } from '../workspace/scratch-workspace.fixture.ts';
import { defineBoundaries } from './define-boundaries.ts';
import { brokenRules } from './depcruise.fixture.ts';

test('folder modules keep the rules of their role, and are entered through their index', () => {
  using workspace = new ScratchWorkspace();
  for (const name of ['react', 'axios']) workspace.addLibrary(name);
  workspace.addPackage('d-users', 'data');
  workspace.addPackage('web', 'app', ['d-users']);
  const files = {
    'main.ts': "import './modules/f-a/index.ts'; import './modules/d-c/index.ts';",
    'deep.ts': "import './modules/f-a/screen.ts';",
    'modules/f-a/index.ts': "import './screen.ts'; import '../d-c/index.ts';",
    'modules/f-a/screen.ts': "import 'react'; import '@sample/d-users';",
    'modules/f-b/sideways.ts': "import '../f-a/index.ts';",
    'modules/f-b/up.ts': "import '../../index.ts';",
    'modules/f-b/deep.ts': "import '../d-c/api.ts';",
    'modules/f-b/fetch.ts': "import 'axios';",
    'modules/f-b/typo.ts': "import './nowhere.ts';",
    'modules/d-c/index.ts': "import './api.ts';",
    'modules/d-c/api.ts': "import 'axios';",
    'modules/d-c/hook.ts': "import 'react';",
  };
  for (const [file, code] of Object.entries(files))
    workspace.write({ [`packages/web/src/${file}`]: code });

  expect(brokenRules(workspace)).toEqual({
    'web/src/deep.ts': ['no-import-past-index'],
    'web/src/modules/f-b/sideways.ts': ['no-feature-to-feature'],
    'web/src/modules/f-b/up.ts': ['no-feature-to-app'],
    'web/src/modules/f-b/deep.ts': ['no-import-past-index'],
    'web/src/modules/f-b/fetch.ts': ['no-axios-in-feature'],
    'web/src/modules/f-b/typo.ts': ['no-unresolved'],
    'web/src/modules/d-c/hook.ts': ['no-react-in-data'],
  });
});

test('options give roles by glob, name other folders, ban packages and keep data apart', () => {
  using workspace = new ScratchWorkspace();
  workspace.addLibrary('moment');
  workspace.addPackage('store-a', undefined, ['store-b']);
  workspace.addPackage('store-b', undefined);
  workspace.addPackage('store-front', 'app');
  workspace.write({
    'packages/store-a/src/index.ts': "import '@sample/store-b';",
    'packages/store-b/src/index.ts': "import 'moment';",
    'packages/store-front/src/index.ts': "import 'moment';",
    'packages/store-front/pages/a/index.ts': "import '../b/index.ts';",
    'packages/store-front/pages/b/index.ts': '',
  });

  expect(
    brokenRules(workspace, {
      roles: { data: ['./packages/store-*/'] },
      folders: { feature: ['pages/*'] },
      banned: { data: ['moment'] },
      isolateData: true,
    }),
  ).toEqual({
    'store-a/src/index.ts': ['no-data-to-data'],
    'store-b/src/index.ts': ['no-moment-in-data'],
    'store-front/pages/a/index.ts': ['no-feature-to-feature'],
  });
});

test('a misspelt option or role is an error', () => {
  expect(() => defineBoundaries({ baned: {} } as never)).toThrow('baned');
  expect(() => defineBoundaries({ banned: { features: ['x'] } } as never)).toThrow('features');
});
