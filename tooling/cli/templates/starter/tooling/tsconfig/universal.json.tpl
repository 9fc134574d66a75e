// For code that runs anywhere. The worker library has timers, fetch and AbortController, but
// neither `document` nor `process`.
{
  "compilerOptions": {
    "target": "es2023",
    "lib": ["es2024", "esnext.disposable", "webworker"],
    "types": [],
    "module": "preserve",
    "moduleResolution": "bundler",
    "allowImportingTsExtensions": true,
    "verbatimModuleSyntax": true,
    "erasableSyntaxOnly": true,
    "noEmit": true,
    "skipLibCheck": true,
    "strict": true,
    "noUncheckedIndexedAccess": true,
    "noImplicitOverride": true,
    "noFallthroughCasesInSwitch": true
  },
  "include": ["${configDir}/src"]
}
