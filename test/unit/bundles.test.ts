import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** Each file or package that an entry loads at once, with the chain of imports that leads to it, and what it defers. */
async function importsOf(entry, conditions = []) {
  const { metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    outdir: '.output/unwritten',
    packages: 'external',
    external: ['#i18n'],
    conditions,
  });
  const chains = new Map([[entry, entry]]);
  const deferred = [];
  for (const [file, chain] of chains)
    for (const { path, kind } of metafile.inputs[file]?.imports ?? []) {
      if (kind === 'dynamic-import') deferred.push(path);
      else if (!chains.has(path)) chains.set(path, `${chain} → ${path}`);
    }
  return { chains, deferred };
}

test('the popup opens without the libraries that validate and run rules', async () => {
  const { chains } = await importsOf('entrypoints/popup/main.tsx', ['popup']);
  expect(chains.has('dexie')).toBe(true);
  expect(['zod', 're2js', 'json-p3', 'croner', 'lib/dates/index.ts'].flatMap((name) => chains.get(name) ?? [])).toEqual(
    [],
  );
});

test("the popup's first reading waits for no large library", async () => {
  const { chains } = await importsOf('entrypoints/popup-start.ts');
  expect([...chains.keys()].filter((name) => !name.endsWith('.ts')).sort()).toEqual([
    'idb',
    'wxt/utils/define-unlisted-script',
  ]);
});

test("the worker defers only Firefox's reader, since Chromium's service workers have no import()", async () => {
  expect((await importsOf('entrypoints/background.ts')).deferred).toEqual(['lib/browser/local-reader.ts']);
});
