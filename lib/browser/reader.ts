// The worker has no DOM, so its Reader passes each call on to the one in the offscreen document.

import PQueue from 'p-queue';
import { z } from 'zod';
import { Failure } from '../failure/failure.ts';
import { withDeadline } from '../fetch/deadline.ts';
import { articleRuleSchema } from '../rule/article-schema.ts';
import { ruleSchema } from '../rule/schema.ts';
import type { Reader } from '../run/reader.ts';
import { defineMessage, type RuntimeMessage } from './messages.ts';
import { closeOffscreen, usingOffscreen } from './offscreen.ts';
import { pageSchema } from './schemas.ts';

const READ_WITHIN_SECONDS = 60;

type ReaderCall<Method extends keyof Reader> = RuntimeMessage<
  Parameters<Reader[Method]>,
  Awaited<ReturnType<Reader[Method]>>
>;

const text = z.string().nullable();
const knownItem = z.object({ title: text, link: text, date: text, summary: text, author: text });
const clues = z.object({ known: z.array(knownItem), lostFields: z.array(z.string()) });
const trackingSchema = z.object({ sketch: z.object({ hash: z.string(), rest: z.number() }).nullable() }).nullable();
const extension = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('rows'), leftOut: z.string() }),
  z.object({ kind: z.literal('values'), names: z.array(z.string()) }),
  z.object({ kind: z.literal('fields'), template: z.string() }),
]);

const read: ReaderCall<'read'> = defineMessage('read', ['worker']);
const repair: ReaderCall<'repair'> = defineMessage('repair', ['worker']);
const extend: ReaderCall<'extend'> = defineMessage('extend', ['worker']);
const readDetail: ReaderCall<'readDetail'> = defineMessage('readDetail', ['worker']);
const readArticle: ReaderCall<'readArticle'> = defineMessage('readArticle', ['worker']);

/** The document has one thread. Pages take turns here, so that one which hangs it does not use up the others' time. */
const turns = new PQueue({ concurrency: 1 });

const ask = <Data, Reply>(message: RuntimeMessage<Data, Reply>, data: Data): Promise<Reply> =>
  turns.add(() => askNow(message, data), { throwOnTimeout: true });

/** A document that hangs is closed, or every feed would stop. */
async function askNow<Data, Reply>(message: RuntimeMessage<Data, Reply>, data: Data): Promise<Reply> {
  try {
    const tooSlow = new Failure('read-timeout', { seconds: READ_WITHIN_SECONDS });
    return await usingOffscreen(() => withDeadline(message.send(data), READ_WITHIN_SECONDS, tooSlow));
  } catch (error) {
    if (error instanceof Failure && error.code === 'read-timeout') await closeOffscreen();
    throw error;
  }
}

export const offscreenReader: Reader = {
  read: (rule, page, tracking = null) => ask(read, [rule, page, tracking]),
  repair: (...given) => ask(repair, given),
  extend: (...given) => ask(extend, given),
  readDetail: (...given) => ask(readDetail, given),
  readArticle: (...given) => ask(readArticle, given),
};

export function serveReader(reader: Reader): void {
  read.handle(z.tuple([ruleSchema, pageSchema, trackingSchema]), (given) => reader.read(...given));
  repair.handle(z.tuple([ruleSchema, pageSchema, clues]), (given) => reader.repair(...given));
  extend.handle(z.tuple([ruleSchema, pageSchema, extension]), (given) => reader.extend(...given));
  readArticle.handle(z.tuple([pageSchema, z.array(articleRuleSchema)]), (given) => reader.readArticle(...given));
  readDetail.handle(z.tuple([ruleSchema, pageSchema]), (given) => reader.readDetail(...given));
}
