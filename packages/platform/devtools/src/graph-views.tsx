import type { App, AppDescription, ScopeDescription } from '@mortise/core';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';

function Names({
  label,
  names,
}: {
  readonly label: string;
  readonly names: readonly string[];
}): ReactNode {
  return (
    names.length > 0 && (
      <p>
        <span className="muted">{label}</span> {names.join(', ')}
      </p>
    )
  );
}

export function ModulesView({ app }: { readonly app: App }): ReactNode {
  const [{ modules, services }] = useState<AppDescription>(() => app.describe());
  return (
    <ul aria-label="Modules">
      {modules.map(({ name, imports, requires, intents }) => (
        <li key={name}>
          <details>
            <summary>{name}</summary>
            <div className="indent">
              <Names label="Imports" names={imports} />
              <Names label="Requires" names={requires} />
              <Names label="Intents" names={intents} />
              {services
                .filter(({ module }) => module === name)
                .map(({ id, lifetime, exported, overridden, dependencies, ...service }) => (
                  <p key={id}>
                    <span className="tag">{lifetime}</span> {service.name}{' '}
                    <span className="muted">
                      {!exported && '(private) '}
                      {overridden && '(overridden) '}
                      {dependencies.length > 0 &&
                        `← ${dependencies.map((dependency) => services[dependency]?.name).join(', ')}`}
                    </span>
                  </p>
                ))}
            </div>
          </details>
        </li>
      ))}
    </ul>
  );
}

export function ScopesView({ app }: { readonly app: App }): ReactNode {
  const [scopes, setScopes] = useState(() => app.describe().scopes);
  // The container announces nothing, so that opening a scope costs nothing more in production.
  useEffect(() => {
    const timer = setInterval(() => setScopes(app.describe().scopes), 500);
    return () => clearInterval(timer);
  }, [app]);
  return <ScopeList scopes={scopes} path="" />;
}

function ScopeList({
  scopes,
  path,
}: {
  readonly scopes: readonly ScopeDescription[];
  readonly path: string;
}): ReactNode {
  return (
    <ul>
      {scopes.map((scope, index) => (
        <li key={index}>
          <strong>
            Scope {path}
            {index + 1}
          </strong>
          <div className="indent">
            <Names label="Modules" names={scope.modules} />
            <Names label="Overrides" names={scope.overrides} />
            <Names label="Built" names={scope.built} />
            <ScopeList scopes={scope.scopes} path={`${path}${index + 1}.`} />
          </div>
        </li>
      ))}
    </ul>
  );
}
