import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { window } from '../../../cli/dom.ts';
import { allowListOf, createPurifier } from '../../../lib/article/sanitize.ts';
import { filterSimpleMarkup } from '../../../lib/article/simple-markup.ts';
import { serialised } from '../../browser/support/dom-samples.ts';

const purifier = createPurifier(window);
const filter = (html) => filterSimpleMarkup(html, allowListOf(purifier));

test('a card keeps only its allowed tags, attributes and addresses', () => {
  const card = `<article class="card"><!-- a --><h2 onclick="go()"><a href=" https://town.test/?a=1&amp;b=2" id="x">Fair &amp; fête</a></h2>
<svg viewBox="0 0 1 1"><title>Star</title><path d="M0"></path></svg><a href="javascript:go()" title="&quot;A&quot; &lt; B">More</a>
<picture><source srcset="a.png"><img src="https://town.test/logout" alt="Stalls"></picture></article>`;
  expect(filter(card)).toBe(`<h2><a href="https://town.test/?a=1&amp;b=2">Fair &amp; fête</a></h2>
<a title="&quot;A&quot; &lt; B">More</a>
<img alt="Stalls">`);
});

test.each([
  '<script>go()</script>',
  '<p>Unclosed',
  '<p><div>A</div></p>',
  '<img src=a.png onerror=go()>',
  '<a href="&#106;avascript:go()">A</a>',
  '<svg><p>A</p></svg>',
  '<math><mi>x</mi></math>',
  '<td>A</td>',
  `${'<div>'.repeat(600)}${'</div>'.repeat(600)}`,
])('what takes a parser is declined: %.40s', (html) => {
  expect(filter(html)).toBeNull();
});

test('whatever is not declined comes out as from DOMPurify', async () => {
  const samples = await fc.sample(serialised, { seed: 1, numRuns: 5000 });
  const accepted = samples.filter((html) => filter(html) !== null);
  expect(accepted.length).toBeGreaterThan(samples.length / 4);
  for (const html of accepted) expect(filter(html), html).toBe(purifier.sanitize(html));
});
