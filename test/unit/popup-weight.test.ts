import { build } from 'esbuild';
import { expect, test } from 'vitest';

const ENTRY = 'entrypoints/popup/main.tsx';

test('the popup opens without the libraries that validate and run rules', async () => {
  const { metafile } = await build({
    entryPoints: [ENTRY],
    bundle: true,
    write: false,
    metafile: true,
    outdir: '.output/unwritten',
    packages: 'external',
    external: ['#i18n'],
  });
  // Each file or package that is loaded at once, with the chain of imports that leads to it.
  const chains = new Map([[ENTRY, ENTRY]]);
  for (const [file, chain] of chains)
    for (const { path, kind } of metafile.inputs[file]?.imports ?? [])
      if (kind !== 'dynamic-import' && !chains.has(path)) chains.set(path, `${chain} → ${path}`);
  expect(chains.has('dexie')).toBe(true);
  expect(['zod', 're2js', 'json-p3', 'croner', 'lib/dates/index.ts'].flatMap((name) => chains.get(name) ?? [])).toEqual(
    [],
  );
});
