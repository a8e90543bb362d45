// The sample has pages that version 0.1 misread, with the feeds and the state that it made of them.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { projectOn } from './project.ts';

const SAMPLE = 'test/samples/misread-1';
const guidsIn = (rss) => [...rss.matchAll(/<guid[^>]*>([^<]+)/g)].map(([, guid]) => guid);

/** `edits` says, by file, how the site has changed since. */
async function upgraded(edits = {}) {
  const alerts = [];
  const project = await projectOn({
    '/hook': async (request) => {
      alerts.push(...JSON.parse(Buffer.concat(await request.toArray())).items.map(({ title }) => title));
      return '';
    },
    '*': (request, response) => {
      const name = request.url.split('/').at(-1);
      if (name === 'robots.txt') return '';
      if (name.endsWith('.xml')) response.setHeader('content-type', 'application/xml');
      return readFileSync(`${SAMPLE}/pages/${name}`, 'utf8').replace(...(edits[name] ?? ['', '']));
    },
  });
  cpSync(SAMPLE, project.path(''), { recursive: true });
  const variables = { HTTP_PROXY: project.site.url(), GLEANER_WEBHOOK_URL: project.site.url('/hook') };
  const run = async () => {
    const { code, stderr } = await project.run(variables);
    expect(code, stderr).toBe(0);
    return alerts.splice(0).sort();
  };
  return { ...project, run, edits };
}

test('what an upgrade reads better on unchanged pages is corrected, and neither announced nor repeated', async () => {
  const project = await upgraded();
  expect(await project.run()).toEqual([]);
  expect(project.titles('posts.xml')).toEqual(['Ferry fares rise', 'Harbour works']);
  expect(project.titles('notices.xml')).toContain('The mayor’s speech');
  expect(project.read('out/shows.xml')).toMatch(/&lt;dialog&gt;.*03 Mar 2026 08:00.*2\.mp3/s);
  for (const name of readdirSync(`${SAMPLE}/out`)) {
    const [before, after] = [readFileSync(`${SAMPLE}/out/${name}`, 'utf8'), project.read(`out/${name}`)].map(guidsIn);
    expect(after, name).toEqual(/posts|notices/.test(name) ? expect.arrayContaining(before) : before);
  }

  // The corrections are stored, and the same kinds of change are news again.
  project.edits['shows.xml'] = ['09:00:00 GMT', '10:00:00 GMT'];
  expect(await project.run()).toEqual([expect.stringContaining('Pilot')]);
});

test('on pages that have changed too, only the news is announced', async () => {
  const project = await upgraded({
    'posts.xml': [
      '<entry>',
      '<entry><id>urn:post:4</id><title>New ferry</title><updated>2026-03-04T09:00:00Z</updated></entry>$&',
    ],
    'notices.html': ['<li>', '<li><a href="/n/ball">The mayor’s ball</a></li>$&'],
    'shows.xml': ['Pilot', 'Pilot, recut'],
    'tides.xml': [/<item>.*/, (item) => item.replace('03 Mar', '04 Mar') + item],
  });
  expect(await project.run()).toEqual([
    'High water',
    'New ferry',
    expect.stringContaining('Pilot, recut'),
    'The mayor’s ball',
  ]);
  expect(project.titles('tides.xml')).toHaveLength(3);
});
