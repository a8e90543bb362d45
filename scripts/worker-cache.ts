import { createHash } from 'node:crypto';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/**
 * Chromium keeps an unpacked extension's worker in the profile, and would run it beside the pages of a later build,
 * whatever the manifest's version. Without its registrations it reads the worker again; the extension's data stays.
 */
export async function forgetOutdatedWorker(profile: string, build: string): Promise<void> {
  const stamp = join(profile, 'gleaner-build');
  // The worker names its chunks by their content, so its own text stands for them all.
  const hash = createHash('sha256')
    .update(await readFile(join(build, 'background.js')))
    .digest('hex');
  if ((await readFile(stamp, 'utf8').catch(() => null)) === hash) return;
  await rm(join(profile, 'Default', 'Service Worker'), { recursive: true, force: true });
  await mkdir(profile, { recursive: true });
  await writeFile(stamp, hash);
}
