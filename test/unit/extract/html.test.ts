import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parser } from '../../../cli/dom.ts';
import { parseContent } from '../../../lib/extract/html.ts';
import { extract } from '../../../lib/extract/index.ts';

const bodyOf = (markup) => parseContent(`<body>${markup}`, parser).body.innerHTML;

test('event handlers and style sheets are left out, and every element stays', () => {
  expect(bodyOf(`<STYLE media=all>a > b { top: 0 }</STYLE><a id=x ONCLICK="go('>')"\nonblur='x' href="/">A</a>`)).toBe(
    '<style media="all"></style><a id="x" href="/">A</a>',
  );
  expect(bodyOf('<img src=a.png onload="x"/>')).toBe('<img src="a.png">');
});

test.each([
  '<p>Write onclick="go()" there</p>',
  `<p title='Write onclick="go()" there'>A</p>`,
  `<meta content="Why <a onclick='go()'> is bad">`,
  '<p title="The <style> element">A</p><p>B</p><style></style>',
  `<script type="application/json">["<style>", "a", "</style>", "<b></b><a onclick='go()'>"]</script>`,
  '<style-guide>Short words</style-guide>',
  '<textarea><b></b><a onclick="go()"></textarea>',
  '<title><b></b><style>a</style></title>',
])('text that only looks like them stays: %s', (markup) => {
  expect(bodyOf(markup)).toBe(parser.parseFromString(`<body>${markup}`, 'text/html').body.innerHTML);
});

test('broken markup keeps its elements and its text', async () => {
  const piece = fc.constantFrom(
    ...['<a', '<p>', '</a>', '>', '/>', ' href=x', ' onclick="f()"', " onblur='>'", ' title="t"', ' text ', '\n'],
    ...['<style>', '</style>', '<script>', '</script>', '<!--', '-->', '<textarea>', '</textarea>'],
  );
  const outline = ({ body }) => {
    for (const style of body.querySelectorAll('style')) style.textContent = '';
    return [
      body.textContent,
      [...body.querySelectorAll('*')].map((each) => [each.localName, each.getAttribute('href')]),
    ];
  };
  const property = fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) => {
    const page = `<body>${pieces.join('')}`;
    expect(outline(parseContent(page, parser))).toEqual(outline(parser.parseFromString(page, 'text/html')));
  });
  await fc.assert(property, { seed: 3, numRuns: 1000 });
});

test('markup is read with its handlers, which the parser never sees', () => {
  const url = 'https://town.test/';
  const sheet = '<template><style type="text/css" media="all">b { top: 0 }</style></template>';
  const content = `${sheet}<b id="a" onclick="go('/fair')" title="b">Fair</b>`;
  const parsed = [];
  const watched = { parseFromString: (text, type) => parsed.push(text) && parser.parseFromString(text, type) };
  const { items } = extract(
    { version: 1, url, items: 'li', fields: { content: '.' } },
    { url, contentType: null, text: `<ul><li>${content}</li></ul>` },
    { parser: watched, now: 0, timeZone: 'UTC' },
  );
  expect(items[0].content).toBe(content);
  expect(parsed.join()).not.toMatch(/ onclick| type="text/);
});

test.each([
  [{ select: 'b', attribute: 'onclick' }, "go('/fair')"],
  ['string(b/@*)', "go('/fair')"],
  [{ select: 'b', read: 'outerHtml' }, `<b onclick="go('/fair')">Fair</b>`],
  ['string(.//style)', 'b { top: 0 }'],
])('a rule that reads them gets them: %j', (found, expected) => {
  const url = 'https://town.test/';
  const text = `<ul><li><style>b { top: 0 }</style><b onclick="go('/fair')">Fair</b></li></ul>`;
  const rule = { version: 1, url, items: 'li', fields: { found } };
  const { items } = extract(rule, { url, contentType: null, text }, { parser, now: 0, timeZone: 'UTC' });
  expect(items[0].custom.found).toBe(expected);
});
