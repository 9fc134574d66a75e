export const sampleSteps = [
  {
    id: 'check',
    title: 'Run the check',
    summary: 'It reads every import, service, route and intent, and says how to mend each fault.',
    command: 'pnpm check',
  },
  {
    id: 'feature',
    title: 'Add a feature',
    summary: 'You get a screen with a route, a tab and a test, already wired into this app.',
    command: 'pnpm mortise add feature notes',
  },
  {
    id: 'data',
    title: 'Share some data',
    summary: 'Features never import each other. What two of them need goes in a data package.',
    command: 'pnpm mortise add data notes',
  },
  {
    id: 'folder',
    title: 'Start small',
    summary: 'A folder obeys the same rules, and mortise extract makes it a package when it is time.',
    command: 'pnpm mortise add feature ideas --folder',
  },
];
