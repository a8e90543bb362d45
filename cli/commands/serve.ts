import { isIP } from 'node:net';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { TOKEN_PATTERN } from '../../lib/remote/relay.ts';
import { isWebUrl } from '../page.ts';
import type { ServedFeed } from '../relay/app.ts';
import { DEFAULT_PORT, type RelayOptions, startRelay } from '../relay/start.ts';
import { SYNCED, watchRules } from '../relay/watch-rules.ts';
import { settingsFrom } from '../run/settings.ts';
import { readStyle, type StyleOptions, withStyleOptions } from '../run/style.ts';

interface ServeOptions extends RelayOptions, StyleOptions {
  rules?: string;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

function parseToken(text: string): string {
  if (!TOKEN_PATTERN.test(text)) throw new InvalidArgumentError('Use only letters, digits and . _ ~ + / -');
  return text;
}

function parseHost(text: string): string {
  if (!isIP(text) || text.includes('%'))
    throw new InvalidArgumentError('Give an IP address of this computer, or 0.0.0.0 for all of them.');
  return text;
}

function parseOrigin(text: string): string {
  const url = isWebUrl(text) ? new URL(text) : null;
  if (url && url.href === `${url.origin}/`) return url.origin;
  throw new InvalidArgumentError('Give an address without a path, such as http://home.lan:7345.');
}

async function announce(options: RelayOptions, servedFeeds?: () => ServedFeed[]): Promise<string> {
  const { pairingLine, origin } = await startRelay(options, servedFeeds);
  if (options.host && !/^(127\.|::1$)/.test(options.host) && origin.startsWith('http:'))
    console.error(
      'warning: Other computers can reach the relay, and nothing is encrypted. Trust this network, or use HTTPS.',
    );
  console.error(`The relay keeps its files in ${options.data}. To pair, paste this line into Gleaner:`);
  console.log(pairingLine);
  return origin;
}

async function serveRules(location: string, options: ServeOptions): Promise<void> {
  const [style, settings] = [await readStyle(options), settingsFrom(process.env)];
  const watch = await watchRules(location, options.data);
  const { Scheduler } = await import('../relay/scheduler.ts');
  const scheduler = new Scheduler({ dataFolder: options.data, settings, style });
  await scheduler.run(watch, await announce(options, () => scheduler.feeds));
}

export function addServe(program: Command): void {
  const command = program
    .command('serve')
    .description('run the relay, which gives feeds a URL, and can run rules on their schedule')
    .option('--port <number>', 'the port; 0 takes a free one', parsePort, DEFAULT_PORT)
    .option(
      '--host <address>',
      'the IP address to listen on; 0.0.0.0 lets other computers in (default: 127.0.0.1)',
      parseHost,
    )
    .option('--origin <url>', 'the address that others use, if it has a name or a proxy is in front', parseOrigin)
    .option('--data <folder>', 'where feeds and the token are kept', join(homedir(), '.gleaner', 'relay'))
    .addOption(
      new Option('--token <token>', 'what writes need (default: made once and kept)')
        .env('GLEANER_RELAY_TOKEN')
        .argParser(parseToken),
    )
    .option('--rules <rules>', `rules to run: a file, a URL, or "${SYNCED}" for those that the extension syncs here`);
  withStyleOptions(command).action(async (options: ServeOptions) => {
    if (options.rules !== undefined) return serveRules(options.rules, options);
    if (options.format || options.template) throw new InvalidArgumentError('--format and --template need --rules.');
    await announce(options);
  });
}
