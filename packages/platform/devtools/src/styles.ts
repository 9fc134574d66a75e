/** Text, not a file: it goes into the panel's shadow tree, with no help from a bundler. */
export const styles = `
  aside {
    --line: light-dark(#d9d6d0, #45413c);
    position: fixed;
    z-index: 2147483647;
    box-sizing: border-box;
    color: light-dark(#1f1d1a, #ece9e4);
    font: 12px / 1.5 ui-monospace, monospace;
    overflow-wrap: anywhere;
  }
  .launcher { right: 8px; bottom: 80px; }
  .panel {
    inset: auto 0 0;
    display: flex;
    flex-direction: column;
    height: min(24rem, 60dvh);
    padding: 4px 12px;
    background: light-dark(#fff, #1c1a18);
    border-top: 1px solid var(--line);
    box-shadow: 0 -4px 24px #0003;
  }
  .view { overflow: auto; }
  .bar { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; padding-block: 4px; }
  .indent, pre { margin: 0 0 4px 16px; }
  .muted { color: light-dark(#625d56, #aaa49b); }
  ul, p { margin: 0; padding: 0; list-style: none; }
  li + li { border-top: 1px solid var(--line); }
  summary { padding-block: 3px; cursor: pointer; }
  pre { white-space: pre-wrap; }
  button, select, input:not([type='checkbox']) {
    min-height: 26px;
    padding: 2px 8px;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: light-dark(#f6f4f0, #2a2724);
    color: inherit;
    font: inherit;
  }
  [aria-pressed='true'] { background: light-dark(#1f1d1a, #ece9e4); color: light-dark(#fff, #1c1a18); }
  .tag { padding: 1px 6px; border-radius: 4px; background: light-dark(#ece9e4, #37332f); }
  .intent { background: light-dark(#e9ddfa, #45316b); }
  .state { background: light-dark(#d9efdc, #234a2b); }
  .request { background: light-dark(#d8e9fa, #22405f); }
  .warn { background: light-dark(#fbeabf, #5a4410); }
  .error { background: light-dark(#fbd9d4, #6b241b); }
`;
