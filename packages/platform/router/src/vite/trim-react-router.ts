import type { Plugin } from 'vite';

/**
 * Lets the bundler drop React Router's components and hooks where an app uses none of them. It must
 * otherwise take the statements that make and name them for side effects.
 */
export const trimReactRouter: Plugin = {
  name: 'mortise:trim-react-router',
  apply: 'build',
  transform: {
    filter: { id: /\/node_modules\/react-router\/dist\/.*\.js$/ },
    handler: (code) => ({
      code: code
        .replace(/^\w+\.displayName = "\w+";$/gm, '')
        .replace(
          /(?<=^const \w+ = )[\w$]+\.(createContext|forwardRef|memo)\(/gm,
          '/* @__PURE__ */ $&',
        ),
      // Every line stays where it was.
      map: null,
    }),
  },
};
