import { InsertionMode, Parser, type ParserOptions, type Token, Tokenizer, type TreeAdapterTypeMap } from 'parse5';
import { valueIn } from './attributes.ts';

// What may follow an ordinary character without changing the tokenizer's state. A NUL or a CR always needs the tokenizer.
const TEXT = /[^<&\0\r]*/y;
const SPACE = /[\t\n\f ]*/y;
const SCRIPT = /[^<\0\r]*/y;
const QUOTED = /[^"&\0\r]*/y;
const NAME = /[a-z\d-]*/y;

// A tag as most are written: in lower case, with values in double quotes that hold no reference but `&amp;`.
const TAG_NAME = /[a-z][a-z\d-]*/y;
const ATTRIBUTE = /[\t\n ]+([a-z][a-z\d:_-]*)(?:="([^"&\0\r]*(?:&amp;[^"&\0\r]*)*)")?/y;
const TAG_END = /[\t\n ]*\/?>/y;
/** Beyond this many, parse5 is quicker at finding one that is repeated. */
const MAX_ATTRIBUTES = 20;
const LESS_THAN = 0x3c;

/** In these the parser keeps white space and drops other text. Elsewhere white space may join the text before it. */
const KEEPS_ONLY_SPACE = new Set([
  InsertionMode.IN_COLUMN_GROUP,
  InsertionMode.IN_FRAMESET,
  InsertionMode.AFTER_FRAMESET,
  InsertionMode.AFTER_AFTER_FRAMESET,
]);

const isSpace = (code: number): boolean => code === 0x20 || code === 0x0a || code === 0x09;
const isLetter = (code: number): boolean => code >= 0x61 && code <= 0x7a;

/** V8 keeps a whole page in memory for as long as any slice of it lives. */
const detached = (slice: string): string => ` ${slice}`.slice(1);

/** Where the pattern's match at `start` ends, or 0 if there is none. */
function endOf(pattern: RegExp, html: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(html) ? pattern.lastIndex : 0;
}

/**
 * parse5 takes a turn of its state machine for each character, which is most of its time. This one takes an ordinary
 * tag at once, and of other ordinary characters all but the first. It loses count of lines, which nobody asks for.
 */
class RunTokenizer<Nodes extends TreeAdapterTypeMap> extends Tokenizer {
  readonly #parser: Parser<Nodes>;

  constructor(parser: Parser<Nodes>) {
    super(parser.options, parser);
    this.#parser = parser;
  }

  /** Moves past what the pattern matches after the current character, and returns where that ends. */
  #skip(pattern: RegExp): number {
    const { preprocessor } = this;
    pattern.lastIndex = preprocessor.pos + 1;
    if (pattern.test(preprocessor.html)) preprocessor.pos = pattern.lastIndex - 1;
    return preprocessor.pos + 1;
  }

  /** If the current character has just joined a run, so does what the pattern matches. */
  #extend(pattern: RegExp): void {
    const { html, pos } = this.preprocessor;
    if (this.runEnd === pos + 1 && this.runStart <= pos && html[pos] !== '\r') this.runEnd = this.#skip(pattern);
  }

  #restOfName(): string {
    return this.preprocessor.html.slice(this.preprocessor.pos + 1, this.#skip(NAME));
  }

  /** Emits the tag that begins at the current character. False, with nothing done, unless it is an ordinary one. */
  #emitTag(): boolean {
    const { html, pos } = this.preprocessor;
    const isEnd = html[pos + 1] === '/';
    const start = pos + (isEnd ? 2 : 1);
    const nameEnd = endOf(TAG_NAME, html, start);
    if (!nameEnd) return false;
    const attrs: Token.Attribute[] = [];
    let at = nameEnd;
    while (html[at] !== '>') {
      ATTRIBUTE.lastIndex = at;
      const match = ATTRIBUTE.exec(html);
      if (!match) break;
      const [name, value] = [match[1] ?? '', match[2] ?? ''];
      if (attrs.length === MAX_ATTRIBUTES || valueIn(attrs, name) !== null) return false;
      attrs.push({ name, value: detached(value.includes('&') ? value.replaceAll('&amp;', '&') : value) });
      at = ATTRIBUTE.lastIndex;
    }
    const end = endOf(TAG_END, html, at);
    if (!end) return false;

    if (isEnd) this._createEndTagToken();
    else this._createStartTagToken();
    const token = this.currentToken as Token.TagToken;
    token.tagName = html.slice(start, nameEnd);
    token.attrs = attrs;
    token.selfClosing = html[end - 2] === '/';
    this.preprocessor.pos = end - 1;
    this.emitCurrentTagToken();
    return true;
  }

  protected override _stateData(code: number): void {
    if (code === LESS_THAN && this.#emitTag()) return;
    super._stateData(code);
    if (isSpace(code)) this.#extend(SPACE);
    else if (code > 0x20 && !KEEPS_ONLY_SPACE.has(this.#parser.insertionMode)) this.#extend(TEXT);
  }

  protected override _stateScriptData(code: number): void {
    super._stateScriptData(code);
    if (code > 0x20) this.#extend(SCRIPT);
  }

  protected override _stateRawtext(code: number): void {
    super._stateRawtext(code);
    if (code > 0x20) this.#extend(SCRIPT);
  }

  protected override _stateAttributeValueDoubleQuoted(code: number): void {
    super._stateAttributeValueDoubleQuoted(code);
    if (code > 0x20) this.#extend(QUOTED);
  }

  protected override _stateTagName(code: number): void {
    super._stateTagName(code);
    if (isLetter(code)) (this.currentToken as Token.TagToken).tagName += this.#restOfName();
  }

  protected override _stateAttributeName(code: number): void {
    super._stateAttributeName(code);
    if (isLetter(code)) this.currentAttr.name += this.#restOfName();
  }
}

/** Like parse5's `parse`. */
export function parse<Nodes extends TreeAdapterTypeMap>(
  html: string,
  options: ParserOptions<Nodes>,
): Nodes['document'] {
  const parser = new Parser(options);
  parser.tokenizer = new RunTokenizer(parser);
  parser.tokenizer.write(html, true);
  return parser.document;
}
