type Values = Record<string, unknown>;

/** Reads a form's enabled fields: a boolean for each switch, otherwise text, nested by dots. */
export function formValues(form: HTMLFormElement): Values {
  const flat = new Map<string, unknown>(new FormData(form));
  for (const input of form.querySelectorAll<HTMLInputElement>('[type=checkbox][name]:enabled')) {
    flat.set(input.name, input.checked);
  }

  // With no prototype, a field named `constructor` or `__proto__` is a field like any other.
  const values: Values = Object.create(null);
  for (const [name, value] of flat) {
    const path = name.split('.');
    const key = path.pop() ?? name;
    const parent = path.reduce(
      (group, step) => (group[step] ??= Object.create(null)) as Values,
      values,
    );
    parent[key] = value;
  }
  return values;
}
