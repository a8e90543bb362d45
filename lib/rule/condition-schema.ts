import { z } from 'zod';
import { say } from '../failure/sentence.ts';
import { closedObject, oneOrMore, text } from './shapes.ts';

const bound = z.union([z.number(), z.iso.date({ error: say('bad-bound') })]);

const test = {
  contains: oneOrMore(text).optional().describe('Holds this text, or one of these, in any letter case.'),
  equals: oneOrMore(z.union([z.string(), z.number(), z.boolean()]))
    .optional()
    .describe('Is this value, or one of these.'),
  matches: text.optional().describe('Matches this RE2 pattern.'),
  above: bound.optional().describe('Is greater than this number, or later than this date.'),
  below: bound.optional().describe('Is less than this number, or earlier than this date.'),
  not: z.boolean().optional().describe('Reverses the outcome.'),
};

export const where = closedObject({
  attribute: text.optional().describe('Tests this attribute, or this key of a JSON object, instead of the text.'),
  ...test,
}).meta({ id: 'where', description: 'Keeps only the matches that pass this test.' });

export const condition = closedObject({
  field: oneOrMore(text)
    .optional()
    .describe(
      'The field to test, or several of which one must pass. Title and summary by default, and in a feed the content too. "*" stands for all of the text.',
    ),
  ...test,
}).meta({
  id: 'condition',
  description: 'A test on an item. With no comparison, it asks whether the field has a value.',
});

export type Condition = z.infer<typeof condition>;
export type Test = Omit<z.infer<typeof where>, 'attribute'>;
