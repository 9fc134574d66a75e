import { useWatch } from '@mortise/react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { kinds } from './timeline.ts';
import type { Moment, Timeline } from './timeline.ts';

export function TimelineView({ timeline }: { readonly timeline: Timeline }): ReactNode {
  const all = useWatch(timeline.moments);
  const [module, setModule] = useState('');
  const [kind, setKind] = useState('');
  const modules = [...new Set([module, ...all.map((moment) => moment.module)])]
    .filter(Boolean)
    .toSorted();
  const shown = all.filter(
    (moment) => [moment.module, ''].includes(module) && [moment.kind, ''].includes(kind),
  );

  return (
    <>
      <div className="bar">
        <Filter label="Module" options={modules} value={module} onChange={setModule} />
        <Filter label="Kind" options={kinds} value={kind} onChange={setKind} />
        <button type="button" onClick={() => timeline.clear()}>
          Clear
        </button>
      </div>
      {shown.length === 0 && <p className="muted">Nothing yet.</p>}
      <ul aria-label="Timeline">
        {shown.map((moment) => (
          <Row key={moment.id} moment={moment} />
        ))}
      </ul>
    </>
  );
}

interface FilterProps {
  readonly label: string;
  readonly options: readonly string[];
  readonly value: string;
  readonly onChange: (value: string) => void;
}

function Filter({ label, options, value, onChange }: FilterProps): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
      <option value="">Every {label.toLowerCase()}</option>
      {options.map((option) => (
        <option key={option}>{option}</option>
      ))}
    </select>
  );
}

function Row({ moment: { kind, module, summary, entry } }: { readonly moment: Moment }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <li>
      <details onToggle={(event) => setIsOpen(event.currentTarget.open)}>
        <summary>
          <time className="muted">{new Date(entry.time).toLocaleTimeString('en-GB')}</time>{' '}
          <span className={`tag ${kind} ${entry.level}`}>
            {kind === 'log' ? entry.level : kind}
          </span>{' '}
          <span className="muted">{module}</span> {summary}
        </summary>
        {isOpen && <pre>{JSON.stringify(entry.fields, undefined, 2)}</pre>}
      </details>
    </li>
  );
}
