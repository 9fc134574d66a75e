import type { App } from '@mortise/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { ModulesView, ScopesView } from './graph-views.tsx';
import { styles } from './styles.ts';
import { SwitchesView } from './switches-view.tsx';
import { TimelineView } from './timeline-view.tsx';
import type { Timeline } from './timeline.ts';

const views = {
  Timeline: TimelineView,
  Modules: ModulesView,
  Scopes: ScopesView,
  Switches: SwitchesView,
};
type ViewName = keyof typeof views;

function Panel(props: { readonly app: App; readonly timeline: Timeline }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const [shown, show] = useState<ViewName>('Timeline');
  const View = views[shown];
  return (
    <aside
      aria-label="Mortise devtools"
      className={isOpen ? 'panel' : 'launcher'}
      lang="en"
      dir="ltr"
    >
      <div className="bar">
        <button type="button" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
          {isOpen ? 'Close' : 'Devtools'}
        </button>
        {isOpen &&
          (Object.keys(views) as ViewName[]).map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === shown}
              onClick={() => show(name)}
            >
              {name}
            </button>
          ))}
      </div>
      {isOpen && (
        <div className="view">
          <View {...props} />
        </div>
      )}
    </aside>
  );
}

/** In a root and a shadow tree of its own, so it outlives the session and shares no styles. */
export function mountPanel(app: App, timeline: Timeline): () => void {
  const host = document.body.appendChild(document.createElement('mortise-devtools'));
  const root = createRoot(host.attachShadow({ mode: 'open' }));
  root.render(
    <>
      <style>{styles}</style>
      <Panel app={app} timeline={timeline} />
    </>,
  );
  return () => {
    root.unmount();
    host.remove();
  };
}
