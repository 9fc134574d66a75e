#!/usr/bin/env node
// This file stays within what an old Node can parse, so that the message below is what it prints.
const [major, minor] = process.versions.node.split('.').map(Number);

if (major >= 24 || (major === 22 && minor >= 18)) {
  process.getBuiltinModule('node:module').enableCompileCache();
  void import('#main');
} else {
  console.error(
    `mortise needs Node 22.18, or 24 and up, but this is Node ${process.versions.node}.\n` +
      'Install a newer one from https://nodejs.org, and run the command again.',
  );
  process.exitCode = 1;
}
