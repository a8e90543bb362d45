import { z } from 'zod';
import type { FailureCode } from '../failure/codes.ts';
import { Failure } from '../failure/failure.ts';
import { groupBy } from '../links/group-by.ts';
import { LIMITS, megabytes } from '../rule/limits.ts';
import { emptyState, isValid, KINDS, type Kind, SYNC_VERSION, type SyncState } from './state.ts';
import { type Version, versionSchema } from './version.ts';

/** There is at most one version of a rule per device, and comparing them takes quadratic time. */
const MOST_RIVALS = 100;

/** A rule or site in a file, of which nothing but its key is known yet. */
const entrySchema = z.looseObject({ key: z.string() });
const entries = z
  .array(entrySchema)
  .refine((all) => [...groupBy(all, ({ key }) => key).values()].every((rivals) => rivals.length <= MOST_RIVALS));
const fileSchema = z.object({ version: z.literal(SYNC_VERSION), rules: entries, sites: entries });
const newerSchema = z.object({ version: z.number().gt(SYNC_VERSION) });

/** A fault of one file, which does not stop the others from being read. The message has no subject yet. */
export class UnusableFile<C extends FailureCode = FailureCode> extends Failure<C> {}

export const damaged = (cause?: unknown): UnusableFile => new UnusableFile('sync-damaged', {}, { cause });

export const oversized = (): UnusableFile =>
  new UnusableFile('sync-oversized', { limit: megabytes(LIMITS.importBytes) });

function refuseProto(key: string, value: unknown): unknown {
  if (key === '__proto__') throw new SyntaxError('A key is named __proto__.');
  return value;
}

export type Entry = z.infer<typeof entrySchema>;

export interface SyncFile {
  state: SyncState;
  /** What this Gleaner cannot read, as it was written. */
  unreadable: Record<Kind, Entry[]>;
}

function readVersion(kind: Kind, entry: Entry): Version | null {
  const version = versionSchema.safeParse(entry).data;
  if (!version?.content) return version ?? null;
  if ('id' in version.content) return null;
  if (isValid(kind, version.key, version.content)) return version;
  // A rule runs without its shape, and each healthy run describes the page anew.
  const { shape, ...content } = version.content;
  return kind === 'rules' && isValid(kind, version.key, content) ? { ...version, content } : null;
}

/** Each rule and site is read alone, so that one from a newer Gleaner does not cost the others. */
export function readEntries(file: Record<Kind, Entry[]>): SyncFile {
  const read: SyncFile = { state: emptyState(), unreadable: { rules: [], sites: [] } };
  for (const kind of KINDS) {
    for (const entry of file[kind]) {
      const version = readVersion(kind, entry);
      if (version) read.state[kind].push(version);
      else read.unreadable[kind].push(entry);
    }
  }
  return read;
}

/** Throws an UnusableFile if the file as a whole cannot be read. */
export function parseSyncFile(text: string): SyncFile {
  if (new Blob([text]).size > LIMITS.importBytes) throw oversized();
  if (!text.trim()) throw new UnusableFile('sync-empty');
  try {
    // Trimming also removes a byte-order mark.
    const value: unknown = JSON.parse(text.trim(), refuseProto);
    if (newerSchema.safeParse(value).success) throw new UnusableFile('sync-newer');
    return readEntries(fileSchema.parse(value));
  } catch (error) {
    throw error instanceof UnusableFile ? error : damaged(error);
  }
}
