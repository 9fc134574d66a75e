import { hash } from 'node:crypto';
import type { Graph } from './diagram.ts';
import { pageScript } from './page-script.ts';

const style = `
:root {
  color-scheme: light dark;
  --ground: light-dark(#faf8f5, #171614); --card: light-dark(#fff, #252320);
  --ink: light-dark(#211e1a, #f0ece6); --quiet: light-dark(#6a635a, #aaa297);
  --line: light-dark(#d6cfc5, #47423b); --accent: light-dark(#1d5fb8, #83b6ff); --red: light-dark(#c01c28, #ff8078);
  font: 15px/1.4 system-ui, sans-serif; background: var(--ground); color: var(--ink); scroll-padding-bottom: 40vh;
}
* { box-sizing: border-box; }
body { margin: 0; display: grid; grid-template: auto 1fr / minmax(0, 1fr) 21rem; min-height: 100vh; }
header { grid-column: 1 / -1; display: flex; flex-wrap: wrap; gap: .5rem; align-items: center; padding: .75rem 1.25rem; border-bottom: 1px solid var(--line); }
h1 { margin: 0 auto 0 0; font-size: 1.1rem; }
label { padding-inline: .25rem; white-space: nowrap; accent-color: var(--accent); }
button, select, input { max-width: 100%; padding: .35rem .65rem; border: 1px solid var(--line); border-radius: .45rem; background: var(--card); color: inherit; font: inherit; }
button { position: relative; cursor: pointer; font-size: .87rem; overflow-wrap: anywhere; }
button:hover, button[aria-pressed=true] { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); }
button.far { background: var(--ground); border-color: transparent; color: var(--quiet); }
button.fault { border-color: var(--red); color: var(--red); font-weight: 600; }
small { display: block; color: var(--quiet); font-weight: 400; }
main { position: relative; padding: 1.25rem 1.25rem 3rem; }
svg { position: absolute; inset: 0; width: 100%; height: 100%; pointer-events: none; }
#arrows path { fill: none; stroke: var(--quiet); opacity: .22; marker-end: url(#head); }
.sparse #arrows path, .intents #arrows path { opacity: .8; }
main #arrows .near { stroke: var(--accent); stroke-width: 1.5; opacity: 1; }
main #arrows .fault { stroke: var(--red); stroke-width: 2; opacity: 1; }
main #arrows .far { opacity: .06; }
#groups { display: grid; gap: 1.75rem; }
section h2, h3 { position: relative; width: fit-content; margin: 0 0 .5rem; background: inherit; color: var(--quiet); font-size: .8rem; overflow-wrap: anywhere; }
section div { display: flex; flex-wrap: wrap; gap: 1.25rem .75rem; justify-content: space-evenly; }
.services #groups { display: flex; flex-wrap: wrap; gap: 1rem; }
.services section { flex: auto; padding: .6rem .75rem .9rem; border: 1px dashed var(--line); border-radius: .7rem; }
.intents #groups { grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 18%; max-width: 52rem; margin: auto; }
.intents section { display: flex; flex-direction: column; }
.intents section div { flex: 1; flex-flow: column; gap: .5rem; justify-content: space-between; }
aside { position: sticky; top: 0; max-height: 100vh; overflow: auto; padding: 1.25rem; border-left: 1px solid var(--line); background: var(--card); overflow-wrap: anywhere; }
aside h2 { margin: 0; font-size: 1.05rem; }
aside p { margin: .25rem 0 1rem; color: var(--quiet); }
aside p.fault { padding-left: .7rem; border-left: 3px solid var(--red); color: var(--ink); font-size: .87rem; white-space: pre-line; }
aside p.fault::first-line { color: var(--red); font-weight: 600; }
aside div { display: flex; flex-wrap: wrap; gap: .4rem; margin-bottom: 1rem; }
@media (width < 50rem) {
  body { grid-template: auto 1fr auto / minmax(0, 1fr); }
  h1, select, input { flex: 1 1 9rem; min-width: 0; }
  h1 { flex-basis: 100%; }
  aside { top: auto; bottom: 0; max-height: 35vh; padding-block: .75rem 0; border-left: 0; border-top: 1px solid var(--line); }
}`;

/** One page that needs no other file and no network. */
export function toHtml(graph: Graph): string {
  // With no `<` in the data, no name can end the script.
  const script = `(${String(pageScript)})(${JSON.stringify(graph).replaceAll('<', '\\u003c')});`;
  const allow = (text: string): string => `'sha256-${hash('sha256', text, 'base64')}'`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${allow(script)}; style-src ${allow(style)}">
<title>Mortise graph</title>
<style>${style}</style>
<header>
  <h1>Mortise graph</h1>
  <select aria-label="View"></select>
  <input type="search" aria-label="Find by name" placeholder="Find by name">
  <label><input type="checkbox"> Every arrow</label>
</header>
<main>
  <svg aria-hidden="true">
    <marker id="head" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0 8 4 0 8z" fill="context-stroke"/></marker>
    <g id="arrows"></g>
  </svg>
  <div id="groups"></div>
</main>
<aside aria-label="Details" aria-live="polite" tabindex="0"></aside>
<script>${script}</script>
</html>`;
}
