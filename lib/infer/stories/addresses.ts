// What the addresses of a site's stories have in common, as a pattern that tomorrow's will match too.
import { groupBy } from '../../links/group-by.ts';

const DATED = /(?<![\d.])20\d\d[/-](\d\d?|\d{4}|[a-z]{3})[/-]/;
const NUMBERED = /\d{5}/;

const escaped = (text: string): string =>
  text.replace(/[^\w/-]/g, (character) => (character === "'" ? '.' : `\\${character}`));

function partsOf(address: string): { host: string; segments: string[]; query: string } {
  const [path = '', query = ''] = address.split('?');
  const [host = '', ...segments] = path.replace(/\/(index\.\w+)?$/, '').split('/');
  return { host, segments, query };
}

export const hostIn = (address: string): string => partsOf(address).host;

const hyphensIn = (address: string): number => partsOf(address).segments.at(-1)?.match(/[-_]/g)?.length ?? 0;

/** The form of an address: its host, and whether it has a date, a long number, or else how many folders. */
export function formOf(address: string): string {
  const { host, segments, query } = partsOf(address);
  const path = segments.join('/');
  if (DATED.test(`${path}/`)) return `${host} dated`;
  if (NUMBERED.test(path)) return `${host} numbered`;
  const isInQuery = /=\d/.test(query) && !/[-_]/.test(segments.at(-1) ?? '');
  return isInQuery ? `${host} ?${path}` : `${host} ${segments.length}`;
}

/** Whether an address could name one article, rather than a section or a service. */
export const namesArticle = (address: string): boolean =>
  !/ \d+$/.test(formOf(address)) || hyphensIn(address) > 1 || /\d/.test(partsOf(address).segments.at(-1) ?? '');

/** `others` have the same form, and are no stories. Asks for as few words in the last part as keeps those out. */
function foldersPattern(addresses: string[], others: string[]): string {
  const paths = addresses.map((address) => partsOf(address).segments);
  const folders = (paths[0] ?? []).slice(0, -1).map((folder, depth) => {
    const isShared = paths.every((path) => path[depth] === folder) && !/\d/.test(folder);
    return isShared ? escaped(folder) : '[^/]+';
  });
  const inFolders = new RegExp(`^${folders.join('/')}(/|$)`);
  const rivals = others.filter((other) => folders.length === 0 || inFolders.test(partsOf(other).segments.join('/')));
  const fewest = Math.min(2, ...addresses.map(hyphensIn));
  const needed = Math.min(fewest, Math.max(0, ...rivals.map((other) => hyphensIn(other) + 1)));
  const index = addresses.some((address) => /\/index\.\w+/.test(address)) ? String.raw`(/index\.\w+)?` : '';
  return `/${[...folders, `${'[^/]+[-_]'.repeat(needed)}[^/?]+`].join('/')}${index}/?(\\?|$)`;
}

function patternOfForm(form: string, addresses: string[], others: string[]): string {
  const [host = '', kind = ''] = form.split(' ');
  if (kind === 'dated') return String.raw`${escaped(host)}/.*20\d\d[/-]\w+[/-].`;
  if (kind === 'numbered') return String.raw`${escaped(host)}/[^?]*\d{5}`;
  if (kind.startsWith('?')) return String.raw`${escaped(`${host}/${kind.slice(1)}`)}/?\?`;
  return (
    escaped(host) +
    foldersPattern(
      addresses,
      others.filter((other) => formOf(other) === form),
    )
  );
}

/** A pattern for addresses like those of the stories. `others` are addresses that it had better not match. */
export function writePattern(addresses: string[], others: string[]): string {
  const patterns = [...groupBy(addresses, formOf)].map(([form, group]) => patternOfForm(form, group, others));
  return patterns.length > 1 ? `^(${patterns.join('|')})` : `^${patterns.join()}`;
}
