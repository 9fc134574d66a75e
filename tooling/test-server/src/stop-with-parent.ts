// Loaded into the server's process. Its standard input ends when the test run does, however that
// ends, so a crashed run leaves no server behind.
process.stdin.on('end', () => process.kill(process.pid, 'SIGTERM'));
process.stdin.resume().unref();
