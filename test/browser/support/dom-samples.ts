// Generated markup and selectors, from small vocabularies so that they often meet.
import * as fc from 'fast-check';

const oneOf = (text, separator = /\s+/) => fc.constantFrom(...text.split(separator));
const joined = (parts, separator, minLength, maxLength) =>
  fc.array(parts, { minLength, maxLength, size: 'max' }).map((all) => all.join(separator));
const sequence = (...parts) => fc.tuple(...parts).map((all) => all.join(''));
const sometimes = (part) => fc.oneof(fc.constant(''), part);

const attribute = oneOf(
  `class=a|class="a b"|class=A|class="b\u00a0a"|id=x|id=X|href=/1|href="https://example.org/?a=1&b"|href=javascript:go()|
  src=//example.org/1.png|title="a <b> c"|title=""|lang=en-GB|lang=de|rel=NEXT|data-n=1|DATA-N=É|viewBox=0|onclick=go()|
  xlink:href=/2|style="display:none"|type=checkbox|checked|disabled|open`,
  /\|\s*/,
);
const attributes = joined(sequence(fc.constant(' '), attribute), '', 0, 3);
const text = oneOf('Harbour news| |\n|a &amp; b|&lt;|&nbsp;|&copy|é😀|<!-- note -->|\r\n|a\rb|a\0b|1 < 2|"', '|');
const doctype = oneOf('<!doctype html>|<!doctype html>|', '|');

const anyTag = oneOf(`a b i nobr p div span li ul dl dt dd h1 h2 table tr td th caption tbody col br img hr input button
  form pre template noscript script style textarea title iframe svg math mi foreignObject desc x-card body html`);

/** Tags in any order, closed or not. */
export const soup = sequence(
  doctype,
  joined(
    fc.oneof(
      text,
      fc.tuple(anyTag, attributes, sometimes(fc.constant(' /'))).map((parts) => `<${parts.join('')}>`),
      anyTag.map((tag) => `</${tag}>`),
    ),
    '',
    1,
    30,
  ),
);

function elements(depth) {
  if (depth === 0) return sometimes(text);
  const element = fc
    .tuple(oneOf('div div div span span a ul li p svg details x-card'), attributes, elements(depth - 1))
    .map(([tag, given, content]) => `<${tag}${given}>${content}</${tag}>`);
  return joined(fc.oneof({ arbitrary: element, weight: 4 }, text), '', 1, 3);
}

export const page = sequence(doctype, elements(4), fc.constant('<input type=checkbox checked><button disabled>'));

const quotedAttribute = oneOf(
  `class="a"|href="https://example.org/?a=1&amp;b"|HREF=" http://example.org/ "|href="/1"|href=""|href="javascript:go()"|
  src="https://example.org/1.png"|src="https://example.org/logout"|src="data:,a"|title="&lt;b&gt; &quot;c&quot;&nbsp;"|
  title="--&gt;"|alt="&lt;/style"|alt="a > b"|lang="&eacute;"|onclick="go()"|is="x-card"|name="nodeName"|width="1"`,
  /\|\s*/,
);
const quotedAttributes = joined(sequence(fc.constant(' '), quotedAttribute), '', 0, 2);
const leaf = fc.oneof(
  oneOf('Harbour news| |\n|a &amp; b|&lt;b&gt;|&nbsp;|é😀"|<!-- note -->|<!---->|<!-->|&copy|\r|\f|>', '|'),
  oneOf('<svg><path></path></svg>|<svg><title>A</title> </svg>|<svg><desc><b>A</b></desc></svg>', '|'),
  sequence(oneOf('<br <hr <img <input <link <meta <source <wbr'), quotedAttributes, fc.constant('>')),
);
const pairedTag =
  oneOf(`a abbr address article b button center code dd details div dl dt em fieldset figure font form h1 h2
  header i label legend li li main ol p p picture pre q section span summary time ul ul x-card table video`);

function nested(depth) {
  if (depth === 0) return sometimes(leaf);
  const element = fc
    .tuple(pairedTag, quotedAttributes, nested(depth - 1))
    .map(([tag, given, content]) => `<${tag}${given}>${content}</${tag}>`);
  return joined(fc.oneof(element, leaf), '', 1, 3);
}

/** Written as by a serialiser, with every tag closed, but nested in ways that a parser may not keep. */
export const serialised = nested(3);

const simple = oneOf(
  `.a|.b|.A|#x|.\\61 |[href]|[href^="/"]|[href$='1']|[href*=example]|[class~=a]|[class=""]|[title*="<b>"]|[rel=next]|
  [class=a i]|[data-n="é" i]|[DATA-N]|[viewBox]|[lang\\|=en]|:first-child|:last-child|:only-child|:first-of-type|
  :last-of-type|:only-of-type|:nth-child(2)|:nth-child(odd)|:nth-last-child(-n+2)|:nth-of-type(2n)|
  :nth-last-of-type(1)|:nth-child(1 of .a)|:empty|:root|:scope|:link|:lang(en)|:checked|:disabled|:enabled|:open|:hover`,
  /(?<!\\)\|\s*/,
).map((written) => written.replace('\\|', '|'));

function selectors(depth, mayHave = true) {
  const nested = () =>
    fc.oneof(
      fc.tuple(oneOf('not is where'), selectors(depth - 1, mayHave)).map(([name, list]) => `:${name}(${list})`),
      ...(mayHave
        ? [fc.tuple(oneOf('|> |+ |~ ', '|'), selectors(depth - 1, false)).map((parts) => `:has(${parts.join('')})`)]
        : []),
    );
  const condition = depth > 0 ? fc.oneof(simple, nested()) : simple;
  const compound = fc.oneof(condition, sequence(oneOf('* * div div DIV span a li svg'), sometimes(condition)));
  const step = sequence(oneOf(' | | > | + | ~ ', '|'), compound);
  return joined(sequence(compound, joined(step, '', 0, depth > 0 ? 2 : 1)), ', ', 1, 2);
}

export const selector = selectors(1);

/** Most are refused by browsers, and some only look as if they would be. */
export const ODD_SELECTORS = String.raw`; a,; ,a; a,,b; > a; a >; a > > b; a < b; a || b; #1; .1; .; a[; a[href;
  a[href="/1"; a[href=/1]; a[href!=x]; [href x]; :not(a; :not(); :is(); :is(a, :unknown); :has(); :has(:has(a));
  :nth-child(); :nth-child(x); :nth-child( 2n + 1 ); :first; :eq(0); :contains(a); :header; :parent; :input;
  :matches(a); :unknown; a::before; a:before; a::unknown; svg|a; *|a; [*|href]; a/**/b; a{}; a); & > div; :NOT(A);
  \64iv`.split(/;\s+/);

const step = sequence(
  oneOf('/ // /following-sibling:: /preceding-sibling:: /ancestor:: /parent::'),
  oneOf('* div span a li'),
  sometimes(oneOf('[1] [last()] [@href] [contains(@class,"a")] [not(*)] [position()>1] [normalize-space()]')),
);
const path = sequence(fc.constant('.'), joined(step, '', 1, 2), sometimes(oneOf('/@href /@class /text()')));

export const xpath = fc.oneof(
  path,
  fc.tuple(oneOf('count string normalize-space'), path).map(([name, nodes]) => `${name}(${nodes})`),
  fc.tuple(path, path).map(([a, b]) => `(${a} | ${b})[2]`),
);
