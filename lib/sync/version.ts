// The versions of rules and sites, and which of them replace which.
import { z } from 'zod';
import { groupBy } from '../links/group-by.ts';
import { canonicalJson } from '../rule/canonical.ts';
import { isPath } from './parts.ts';

/** A count and a device. An edit counts one more than any that its device had seen of that rule or site. */
const stamp = z.tuple([z.int().min(1), z.string().min(1)]);

export const versionSchema = z.strictObject({
  /** A rule's id or a site's host. */
  key: z.string().min(1),
  edit: stamp,
  /** The latest edit of each other device that this version builds on. */
  seen: z.array(stamp),
  /** The edit that created it, or brought it back. */
  created: stamp,
  /** The last edit of each part that was set or removed since then. */
  changed: z.record(z.string().refine(isPath), stamp),
  /** Null once deleted. */
  content: z.record(z.string(), z.unknown()).nullable(),
});

export type Stamp = z.infer<typeof stamp>;
export type Version = z.infer<typeof versionSchema>;

/** Not `localeCompare`, whose order differs between devices. */
const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

export const latestFirst = (a: Stamp, b: Stamp): number => b[0] - a[0] || compareText(b[1], a[1]);

export function hasSeen({ edit, seen }: Version, [count, device]: Stamp): boolean {
  return [edit, ...seen].some(([seenCount, seenDevice]) => seenDevice === device && seenCount >= count);
}

export const byKey = (versions: Version[]): Map<string, Version[]> => groupBy(versions, ({ key }) => key);

/** The versions that no other builds on, each once: by key, and then the latest first. */
export function current(versions: Version[]): Version[] {
  const sorted = [...new Map(versions.map((version) => [canonicalJson(version), version]))]
    .sort(
      ([textA, a], [textB, b]) => compareText(a.key, b.key) || latestFirst(a.edit, b.edit) || compareText(textA, textB),
    )
    .map(([, version]) => version);
  return [...byKey(sorted).values()].flatMap((rivals) =>
    rivals.filter(({ edit }) => !rivals.some((other) => other.edit[0] > edit[0] && hasSeen(other, edit))),
  );
}
