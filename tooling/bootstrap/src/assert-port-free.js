import { once } from 'node:events';
import { createServer } from 'node:net';

/** Throws when the shop's port is taken. Any other fault in PORT or HOST is the server's to explain. */
export async function assertPortFree() {
  const port = Number(process.env.PORT || 3000);
  const host = process.env.HOST?.trim() || '127.0.0.1';
  const probe = createServer();
  try {
    await once(probe.listen(port, host), 'listening');
  } catch (error) {
    if (error instanceof Error && 'code' in error && error.code === 'EADDRINUSE') {
      const advice = 'Stop the program that has it, or set PORT to another.';
      throw new Error(`Port ${port} is in use. ${advice}`, { cause: error });
    }
  } finally {
    probe.close();
  }
}
