import type { Fields } from '../../rule/field-schema.ts';
import type { Rule } from '../../rule/schema.ts';
import type { InferContext } from '../measure/signals.ts';
import type { Placement, Row } from '../rows/row.ts';
import { placeSlot, type Slot, slotsOf } from '../rows/slots.ts';
import { writeField, writeVisibleField } from '../selector/field.ts';
import { authorSlot, placeAuthor } from './author.ts';
import { writeContent } from './content.ts';
import { dateSlot } from './date.ts';
import { placeImage, writeImage } from './image.ts';
import { placeLink, writeScriptedLink } from './link.ts';
import { arePosts } from './posts.ts';
import { placePrice, priceSlot, writePrice } from './price.ts';
import { revisionIdentity } from './revisions.ts';
import { placeSummary, summarySlot } from './summary.ts';
import { writeDate } from './write-date.ts';
import { withSettings, writeAuthor, writeSummary, writeTitle } from './write-text.ts';

function locateFields(rows: Row[], slots: Slot[], context: InferContext) {
  const date = dateSlot(slots, context);
  const author = authorSlot(slots, date, context);
  const price = priceSlot(slots, context);
  const taken = [date, author, price].filter((slot) => slot !== undefined);
  // A post's text is its title and its content already.
  const summary = arePosts(rows) ? undefined : summarySlot(slots, taken, context);
  const found = {
    title: new Map(rows.map((row) => [row, row.title])),
    link: placeLink(rows, slots, context),
    date: date && placeSlot(rows, date),
    image: placeImage(rows, slots, context),
    summary: summary && placeSummary(rows, summary),
    author: author && placeAuthor(rows, author),
    price: price && placePrice(rows, price),
  };
  const placements = new Map<string, Placement>(
    Object.entries(found).flatMap(([name, placement]) => (placement?.size ? [[name, placement]] : [])),
  );
  return { ...found, placements, dateSlot: date, taken };
}

/** Where each field is in the items of a list. Fields that the items lack are left out. */
export const findFields = (rows: Row[], context: InferContext): Map<string, Placement> =>
  locateFields(rows, slotsOf(rows), context).placements;

/** The fields of a list's items, and what identifies an item if its link does not. */
export function inferFields(rows: Row[], context: InferContext): { fields: Fields } & Pick<Rule, 'identity'> {
  const slots = slotsOf(rows);
  const { placements, taken, dateSlot: found, ...at } = locateFields(rows, slots, context);
  const title = writeField(rows, at.title);
  const isTitle = [...at.link].every(([row, box]) => box === row.title);
  const link =
    writeScriptedLink(rows, slots, at.link.size > 0) ??
    (at.link.size > 0 ? (isTitle ? title : writeVisibleField(rows, at.link)) : undefined);
  const content = writeContent(rows, placements);
  const { fields: revision, identity } = revisionIdentity(rows, at, context);
  // A post may be nothing but a picture or a quotation, and is then titled by its author.
  const fallback = at.author?.size && arePosts(rows) ? writeField(rows, at.author) : undefined;
  const titled = writeTitle(rows, fallback ? [...new Set([title, fallback].flat())] : title, slots, taken, context);
  const fields = {
    ...titled,
    // Any row has content, even one that only says that the list is empty.
    ...(content && { title: withSettings(titled.title ?? title, { required: true }) }),
    ...(link && { link }),
    ...writeDate({ rows, slots, found, needsTime: identity?.includes('date'), context }),
    ...(at.image?.size && { image: writeImage(rows, at.image) }),
    ...(at.summary?.size && { summary: writeSummary(rows, at.summary) }),
    ...(at.author?.size && { author: writeAuthor(rows, at.author) }),
    ...(at.price?.size && writePrice(rows, at.price)),
    ...revision,
    ...(content && { content }),
  };
  return { fields, ...(identity && { identity }) };
}
