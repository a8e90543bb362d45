import { z } from 'zod';
import type { FailureData } from '../failure/failure.ts';
import { say } from '../failure/sentence.ts';
import { address, credential, orBlank } from '../fetch/service/settings.ts';

export const GITHUB_API = 'https://api.github.com';

const bucketName = z
  .string({ error: say('enter-bucket') })
  .trim()
  .regex(/^\w[\w.-]+$/, say('bad-bucket'));

/** Where readers find the `feeds` folder, if not where it is written. */
const publicUrl = orBlank(address(say('the-public-address')).optional());

const relay = z.object({
  kind: z.literal('relay'),
  origin: address(say('the-relay-address')),
  token: credential(say('the-relay-token')),
});

const gist = z.object({
  kind: z.literal('gist'),
  token: credential(say('the-github-token')),
  api: orBlank(address(say('the-github-api')).default(GITHUB_API)),
});

const webdav = z.object({
  kind: z.literal('webdav'),
  url: address(say('the-webdav-address')),
  username: z
    .string({ error: say('enter-user-name') })
    .trim()
    .min(1, { error: say('enter-user-name'), abort: true })
    .regex(/^[^:]+$/, say('bad-user-name')),
  password: z.string({ error: say('enter-password') }).min(1, say('enter-password')),
  publicUrl,
});

const s3 = z.object({
  kind: z.literal('s3'),
  /** Amazon's, if left out. */
  endpoint: orBlank(address(say('the-endpoint')).optional()),
  region: orBlank(
    z
      .string()
      .trim()
      .toLowerCase()
      .regex(/^[a-z\d-]+$/, say('bad-region'))
      .optional(),
  ),
  bucket: bucketName,
  /** For services that can only make a whole bucket public. */
  syncBucket: orBlank(bucketName.optional()),
  prefix: orBlank(
    z
      .string()
      .transform((text) => text.trim().replace(/^\/+|\/+$/g, ''))
      .pipe(z.string().regex(/^[\w-]+(\/[\w-]+)*$/, say('bad-prefix')))
      .default('gleaner'),
  ),
  accessKeyId: credential(say('the-key-id')),
  secretAccessKey: credential(say('the-secret-key')),
  publicUrl,
});

/** What the user enters. */
export const remoteConfigSchema = z.discriminatedUnion('kind', [relay, gist, webdav, s3], {
  error: say('choose-remote'),
});

export type RemoteInput = z.input<typeof remoteConfigSchema>;

export type RelayConfig = z.output<typeof relay>;
export type WebdavConfig = z.output<typeof webdav>;
export type S3Config = z.output<typeof s3>;
export type GitHubAccount = z.output<typeof gist>;

export interface GistConfig extends GitHubAccount {
  owner: string;
  /** `rawUrl` followed by a file's name gives that file's latest text. */
  gists: Record<'feeds' | 'sync', { id: string; rawUrl: string }>;
}

export type Connection = RelayConfig | GistConfig | WebdavConfig | S3Config;

/** How to reach a remote that has been set up. It holds credentials, so it never leaves the device. */
export type RemoteConfig = Connection & {
  /** False when the remote serves for sync only. */
  canPublish: boolean;
  /** Why it cannot publish. Version 0.1 stored text. */
  publishProblem?: FailureData | string;
};
