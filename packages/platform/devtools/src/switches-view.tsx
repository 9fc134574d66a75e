import { Flags } from '@mortise/core';
import type { App, FlagState } from '@mortise/core';
import { useWatch } from '@mortise/react';
import { computed } from '@preact/signals-core';
import { useMemo } from 'react';
import type { ReactNode } from 'react';
import { DevtoolsSwitches } from './switches.ts';
import type { DevtoolsSwitch } from './switches.ts';

export function SwitchesView({ app }: { readonly app: App }): ReactNode {
  const flags = app.find(Flags);
  const states = useWatch(useMemo(() => computed(() => flags?.list() ?? []), [flags]));
  return (
    <ul aria-label="Switches">
      {app.get(DevtoolsSwitches).map((each, index) => (
        <SwitchRow key={index} {...each} />
      ))}
      {flags &&
        states.map((state) => <FlagRow key={state.flag.name} flags={flags} state={state} />)}
    </ul>
  );
}

function SwitchRow({ label, isOn, set }: DevtoolsSwitch): ReactNode {
  return (
    <li className="bar">
      <label>
        <input
          type="checkbox"
          checked={useWatch(isOn)}
          onChange={(event) => void set(event.target.checked)}
        />{' '}
        {label}
      </label>
    </li>
  );
}

function FlagRow({
  flags,
  state: { flag, value, origin },
}: {
  readonly flags: Flags;
  readonly state: FlagState;
}): ReactNode {
  function type({ value: typed, valueAsNumber }: HTMLInputElement): void {
    if (typeof value === 'string') flags.set(flag, typed);
    else if (Number.isFinite(valueAsNumber)) flags.set(flag, valueAsNumber);
  }
  return (
    <li className="bar">
      <label>
        {typeof value === 'boolean' ? (
          <input
            type="checkbox"
            checked={value}
            onChange={(event) => flags.set(flag, event.target.checked)}
          />
        ) : (
          <input
            key={String(value)}
            type={typeof value === 'number' ? 'number' : 'text'}
            defaultValue={value}
            onBlur={({ target }) => target.value !== String(value) && type(target)}
          />
        )}{' '}
        {flag.name}
      </label>
      <span className="muted">{origin} flag</span>
      {origin === 'local' && (
        <button type="button" aria-label={`Reset ${flag.name}`} onClick={() => flags.reset(flag)}>
          Reset
        </button>
      )}
    </li>
  );
}
