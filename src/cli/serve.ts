import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { InvalidArgumentError, type Command } from 'commander';
import sirv from 'sirv';
import { InputError } from '../model/problems.ts';

// Browser storage belongs to an address, so the usual port must not change.
const DEFAULT_PORT = 4173;
const SPARE_PORTS = 20;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 0 to 65535.');
}

async function listen(server: Server, ports: number[]): Promise<void> {
  let reason = '';
  for (const port of ports) {
    try {
      await once(server.listen(port, '127.0.0.1'), 'listening');
      return;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      reason = code === 'EADDRINUSE' ? 'it is in use' : message;
    }
  }
  throw new InputError(`Cannot serve on port ${ports[0]}: ${reason}. Choose another with --port.`);
}

async function serve(port?: number): Promise<void> {
  const site = fileURLToPath(new URL('site', import.meta.url));
  // `dev` looks files up on each request, so that a rebuild cannot leave the server with a stale list.
  const server = createServer(sirv(site, { dev: true, etag: true }));
  await listen(
    server,
    port === undefined ? Array.from({ length: SPARE_PORTS }, (_, n) => DEFAULT_PORT + n) : [port],
  );
  console.log(`Column Pushover Studio is at http://localhost:${(server.address() as AddressInfo).port}/`);
  console.log('Press Ctrl+C to stop.');
}

export function addServe(program: Command): void {
  program
    .option(
      '--port <number>',
      `the port to serve on (default: the first free one from ${DEFAULT_PORT})`,
      parsePort,
    )
    .allowExcessArguments()
    .action(async ({ port }: { port?: number }) => {
      const [word] = program.args;
      if (word === undefined) return serve(port);
      const commands = program.commands.map((command) => command.name()).join(', ');
      throw new InputError(`There is no command "${word}". The commands are: ${commands}. See --help.`);
    });
}
