import { expect, test } from 'vitest';
import { beyondTitle } from '../../../lib/rank/opening.ts';
import { beyondText } from '../../../lib/rank/repeats.ts';

const TITLE = 'Ferry gets a new timetable';
const OPENING = 'The ferry’s first boat leaves at 6:10 from May.';
const TEXT = `Photo: the pier at dawn\n${OPENING}\nCommuters[1] had asked for the change.Fares stay as they are. The café opens too.`;

test.each([
  ['its opening', OPENING],
  ['other spaces, quotes and case', "THE FERRY'S  first\u00a0boat\nleaves at 6:10 from May"],
  ['a cut in a word', `${OPENING} Commuters had ask…`],
  ['a cut without a mark', `${OPENING} Commuters had asked for`],
  ['a cut in brackets', `${OPENING} Commuters had […]`],
  ['three points and a link', `${OPENING} Commuters had... Lue koko juttu »`],
  ['a link that names the title', `${OPENING} Commuters had… Continue reading ${TITLE}`],
  ['a link after a whole sentence', `${OPENING} Read more`],
  ['a closing line', `${OPENING} The post ${TITLE} appeared first on Harbour News.`],
  ['a dateline', `PORTSEA, 3 April — ${OPENING}`],
  ['sentences from all over', `${OPENING} The café opens too.`],
])('a summary adds nothing to the text with %s', (_, summary) => {
  expect(beyondText(summary, TEXT, TITLE)).toBe('');
});

test.each([
  'An earlier start for those who work across the river.',
  'The ferry’s first boat leaves at 6:40 from May.',
  'The ferry’s first boat never leaves at 6:10 from May.',
  'Wait… it gets better.',
  'Cancelled.',
])('a summary that says something else stays: %s', (summary) => {
  expect(beyondText(summary, TEXT, TITLE)).toBe(summary);
});

test.each([`An earlier start. ${OPENING} Commuters had…`, `${OPENING} An earlier start.`])(
  'a summary keeps its own sentences: %s',
  (summary) => expect(beyondText(summary, TEXT, TITLE)).toBe('An earlier start.'),
);

test('scripts without spaces are compared too, and a summary without a text stays', () => {
  expect(
    beyondText(
      '市立図書館は日曜も開館します。利用者の…',
      '市立図書館は、日曜も開館します。利用者の声に応えました。',
      '',
    ),
  ).toBe('');
  expect(beyondText(OPENING, '', TITLE)).toBe(OPENING);
});

test.each([
  ['Oak desk', 'OAK DESK.', ''],
  ['Oak desk with three drawers', 'Oak desk with th…', ''],
  ['Oak desk', 'Oak desk: three drawers', 'three drawers'],
  ['Sold out!', 'Sold out! More come in May.', 'More come in May.'],
  ['Cafe\u0301', 'Cafe\u0301 – open again', 'open again'],
  ['I took the first boat and…', 'I took the first boat and slept.', '…slept.'],
  ['Oak desk', 'Oak desk with three drawers', 'Oak desk with three drawers'],
  ['Oak desk', 'Oak desks: all sizes', 'Oak desks: all sizes'],
  ['Version 2', 'Version 2.1 follows in May.', 'Version 2.1 follows in May.'],
  ['★', 'Five of them', 'Five of them'],
])('under the title %s, %s is shown as “%s”', (title, summary, shown) => {
  expect(beyondTitle(summary, title)).toBe(shown);
});
