// Part of `npm run lint`. Biome finds cycles between files; this finds them between folders, and keeps the layers.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** A folder may import only from the rows below its own. docs/architecture.md says what each is for. */
const LAYERS = [
  ['entrypoints', 'scripts'],
  ['components', 'cli'],
  ['lib/background', 'lib/picker'],
  ['lib/browser'],
  ['lib/store'],
  ['lib/outbox'],
  ['lib/run', 'lib/discover'],
  ['lib/remote', 'lib/notify', 'lib/model', 'lib/sync'],
  ['lib/fetch'],
  ['lib/repair'],
  ['lib/infer', 'lib/import'],
  ['lib/trust'],
  ['lib/validate'],
  ['lib/article', 'lib/rank'],
  ['lib/feed'],
  ['lib/watch'],
  ['lib/extract'],
  ['lib/dates'],
  ['lib/rule'],
  ['lib/failure', 'lib/links'],
  ['locales'],
];

const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?'(\.[^']*\.tsx?)'/g;

type Import = [from: string, to: string];

const roomOf = (file: string): string => file.split('/', file.startsWith('lib/') ? 2 : 1).join('/');
const layerOf = (file: string): number => LAYERS.findIndex((layer) => layer.includes(roomOf(file)));

function importsIn(file: string): Import[] {
  const matches = [...readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)];
  return matches.map(([, target = '']) => [file, posix.join(posix.dirname(file), target)]);
}

/** The two folders, side by side, that an import crosses between. None if a file lies directly in the shared folder. */
function foldersOf([from, to]: Import): Import | undefined {
  const [source = [], target = []] = [from, to].map((file) => file.split('/').slice(0, -1));
  const depth = source.findIndex((name, index) => name !== target[index]);
  if (depth < 0 || depth === target.length) return undefined;
  return [source.slice(0, depth + 1).join('/'), target.slice(0, depth + 1).join('/')];
}

function inFolderCycles(imports: Import[]): Import[] {
  const edges = Map.groupBy(
    imports.map(foldersOf).filter((edge) => edge !== undefined),
    ([from]) => from,
  );
  return imports.filter((each) => {
    const [from, to] = foldersOf(each) ?? [];
    if (!from || !to) return false;
    const reached = new Set([to]);
    for (const folder of reached) for (const [, next] of edges.get(folder) ?? []) reached.add(next);
    return reached.has(from);
  });
}

const files = readdirSync('.')
  .filter((root) => LAYERS.flat().some((room) => room.split('/')[0] === root))
  .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => `${root}/${name}`.replaceAll('\\', '/')))
  .filter((file) => /\.tsx?$/.test(file));
const imports = files.flatMap(importsIn);
const withinRooms = imports.filter(([from, to]) => roomOf(from) === roomOf(to));

const errors = [
  ...files.filter((file) => layerOf(file) < 0).map((file) => `${file}: give ${roomOf(file)} a row in LAYERS`),
  ...imports
    .filter(([from, to]) => roomOf(from) !== roomOf(to) && layerOf(to) <= layerOf(from))
    .map(([from, to]) => `${from}: imports ${to}, but ${roomOf(to)} is not below ${roomOf(from)}`),
  ...inFolderCycles(withinRooms).map(([from, to]) => `${from}: imports ${to}, which closes a cycle between folders`),
];
for (const error of errors) console.error(error);
if (errors.length > 0) process.exitCode = 1;
