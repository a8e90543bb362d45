// The command's DOM must answer as Chromium's does. `npm run bench -- parity` asks the same of real pages.
import { expect, test } from '@playwright/test';
import * as fc from 'fast-check';
import { pagesOf } from '../../bench/pages.ts';
import { withBothDoms } from '../../bench/parity.ts';
import { LAYOUTS } from '../unit/infer/layouts.ts';
import { ODD_SELECTORS, page, selector, serialised, soup, xpath } from './support/dom-samples.ts';

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 1, numRuns });

const DEEPER_THAN_BROWSERS_NEST = `${'<div>a'.repeat(600)}<!-- note --><br><p>b</p>${'</div>c'.repeat(600)}`;

const XML = [
  '<list xmlns:a="urn:a"><Entry a:id="1"><a:name>A &amp; <![CDATA[<B>]]></a:name><link>/1</link></Entry></list>',
  '<!DOCTYPE list [<!ENTITY town "Harbour">]><list><Entry><name>&town;</name></Entry><entry>B</entry></list>',
  '<list><Entry><name>A & B&nbsp;C</name></Entry></list>',
  '<list><Entry><name>A</Entry></list>',
].map((text) => [
  `<?xml version="1.0"?>${text}`,
  { items: 'Entry', fields: { title: 'name', link: 'link', own: 'string(@*)', content: '.' } },
]);

test("the command's DOM gives Chromium's answers", () =>
  withBothDoms(async (compare) => {
    const expectSame = async (probe, inputs) =>
      expect.soft((await compare(probe, inputs)).slice(0, 3), probe).toEqual([]);
    const pages = await sample(page, 100);
    const onPages = (inputs) => inputs.map((input, index) => [pages[index % pages.length], input]);
    const markup = await sample(soup, 2000);
    // A known difference, which docs/limits.md states.
    const standard = markup.filter((html) => !/<template.*<form/s.test(html));

    await expectSame('tree', [...standard, DEEPER_THAN_BROWSERS_NEST]);
    await expectSame('markup', standard);
    await expectSame('sanitize', markup);
    await expectSame('tree', await sample(serialised, 500));
    await expectSame('select', onPages([...(await sample(selector, 2000)), ...ODD_SELECTORS]));
    const rules = (await sample(xpath, 500)).map((select) => ({
      items: 'body > *',
      fields: { all: { select, take: 'all' } },
    }));
    await expectSame('extract', [...onPages(rules), ...XML]);
    await expectSame('infer', [...Object.values(LAYOUTS), ...(await pagesOf('lists')).slice(0, 2)]);
    await expectSame('article', (await pagesOf('articles')).slice(0, 2));
  }));
