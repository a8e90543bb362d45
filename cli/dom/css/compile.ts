import type { CssNode, PseudoClassSelector } from 'css-tree';
import parse from 'css-tree/selector-parser';
import { memoise } from '../../../lib/links/memoise.ts';
import { complexTest, relativeTest, type Step } from './combinators.ts';
import { nthTest } from './position.ts';
import { ALIASES, PSEUDO_CLASSES, WORD_TESTS } from './pseudo-classes.ts';
import { attributeTest, shorthandTest, typeTest } from './simple.ts';
import { invalid, never, type Test } from './subject.ts';

const LITERAL = /\\.|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/gs;
const PSEUDO_ELEMENT = /^(after|backdrop|before|first-letter|first-line|marker|placeholder|selection|-webkit-.*)$/i;

/** Throws for what a browser refuses, jQuery's additions included. */
export const compileSelectors = memoise((text: string): Test => listTest(parse(completed(text)), false));

/** A browser closes the brackets that are open at the end, and refuses a comma with nothing after it. css-tree does neither. */
function completed(text: string): string {
  const syntax = text.replace(LITERAL, '_');
  if (/(^|,)\s*$/.test(syntax)) invalid('An empty part');
  const closers: string[] = [];
  for (const [bracket] of syntax.matchAll(/[[\]()]/g)) {
    if (bracket === '[' || bracket === '(') closers.unshift(bracket === '[' ? ']' : ')');
    else closers.shift();
  }
  return text + closers.join('');
}

const childrenOf = (node: CssNode): CssNode[] => ('children' in node ? (node.children?.toArray() ?? []) : []);

function anyOf(tests: Test[]): Test {
  if (tests.length === 1) return tests[0] as Test;
  return (element, scope) => {
    for (const test of tests) if (test(element, scope)) return true;
    return false;
  };
}

const listTest = (list: CssNode, isInHas: boolean): Test =>
  anyOf(childrenOf(list).map((selector) => complexTest(stepsOf(selector, isInHas))));

/** `:is()` and `:where()` pass over a selector that is not valid. */
function forgivingTest(selector: CssNode, isInHas: boolean): Test {
  try {
    return complexTest(stepsOf(selector, isInHas));
  } catch {
    return never;
  }
}

function stepsOf(selector: CssNode, isInHas: boolean): Step[] {
  const steps: Step[] = [];
  for (const node of childrenOf(selector)) {
    const isCombinator = node.type === 'Combinator';
    if (isCombinator || steps.length === 0) steps.push({ combinator: isCombinator ? node.name : '', tests: [] });
    const { tests } = steps.at(-1) as Step;
    if (node.type === 'TypeSelector' && tests.length > 0) invalid(`A late "${node.name}"`);
    if (!isCombinator) tests.push(simpleTest(node, isInHas));
  }
  const stray = steps.find(({ combinator, tests }) => tests.length === 0 || combinator.length > 1);
  return stray ? invalid(`"${stray.combinator}"`) : steps;
}

function simpleTest(node: CssNode, isInHas: boolean): Test {
  switch (node.type) {
    case 'TypeSelector':
      return typeTest(node.name);
    case 'ClassSelector':
      return shorthandTest('class', node.name);
    case 'IdSelector':
      return shorthandTest('id', node.name);
    case 'AttributeSelector':
      return attributeTest(node);
    case 'NestingSelector':
      return compileSelectors(':scope');
    case 'PseudoClassSelector':
      return node.children ? functionTest(node, isInHas) : pseudoClassTest(node.name.toLowerCase());
    case 'PseudoElementSelector':
      return PSEUDO_ELEMENT.test(node.name) && !node.children ? never : invalid(`::${node.name}`);
    default:
      return invalid(node.type);
  }
}

function pseudoClassTest(name: string): Test {
  const alias = ALIASES.get(name);
  return alias ? compileSelectors(alias) : (PSEUDO_CLASSES.get(name) ?? invalid(`:${name}`));
}

function functionTest(node: PseudoClassSelector, isInHas: boolean): Test {
  const name = node.name.toLowerCase();
  const [argument, ...more] = childrenOf(node);
  if (name === 'is' || name === 'where')
    return anyOf((argument ? childrenOf(argument) : []).map((selector) => forgivingTest(selector, isInHas)));
  if (argument && name === 'not') {
    const test = listTest(argument, isInHas);
    return (element, scope) => !test(element, scope);
  }
  if (argument && name === 'has' && !isInHas)
    return anyOf(childrenOf(argument).map((selector) => relativeTest(stepsOf(selector, true))));
  if (argument?.type === 'Nth')
    return nthTest(name, argument, argument.selector && listTest(argument.selector, isInHas));
  const word = argument?.type === 'Identifier' && more.length === 0 ? argument.name.toLowerCase() : '';
  return (word && WORD_TESTS.get(name)?.(word)) || invalid(`:${name}()`);
}
