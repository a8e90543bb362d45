import { invalid, type Subject, type Test } from './subject.ts';

/** A compound selector, and the combinator before it. */
export interface Step {
  combinator: string;
  tests: Test[];
}

/**
 * How far a failure reaches, as browsers track it: without that, `a b c d` would try every choice of ancestors.
 * See SelectorChecker::MatchStatus in Chromium.
 */
const MATCHES = 0;
const FAILS_HERE = 1;
const FAILS_FOR_SIBLINGS = 2;
const FAILS_FOR_ANCESTORS = 3;

function passes({ tests }: Step, element: Subject, scope: Subject | null): boolean {
  for (const test of tests) if (!test(element, scope)) return false;
  return true;
}

function matchBackwards(steps: Step[], index: number, element: Subject, scope: Subject | null): number {
  const step = steps[index] as Step;
  if (!passes(step, element, scope)) return FAILS_HERE;
  if (index === 0) return MATCHES;
  const goesUp = step.combinator === ' ' || step.combinator === '>';
  const goesOnce = step.combinator === '>' || step.combinator === '+';
  for (let other: Subject | null = element; ; ) {
    other = goesUp ? other.parentElement : other.previousElementSibling;
    if (!other) return goesUp ? FAILS_FOR_ANCESTORS : FAILS_FOR_SIBLINGS;
    const outcome = matchBackwards(steps, index - 1, other, scope);
    if (outcome === MATCHES || outcome === FAILS_FOR_ANCESTORS) return outcome;
    if (goesOnce) return goesUp ? FAILS_FOR_SIBLINGS : outcome;
    if (!goesUp && outcome === FAILS_FOR_SIBLINGS) return outcome;
  }
}

export function complexTest(steps: Step[]): Test {
  if (steps[0]?.combinator) invalid(`A leading "${steps[0].combinator}"`);
  const [first, ...others] = steps.flatMap(({ tests }) => tests);
  if (first && others.length === 0) return first;
  return (element, scope) => matchBackwards(steps, steps.length - 1, element, scope) === MATCHES;
}

/** The next element in document order that is still inside `root`. */
function following(element: Subject, root: Subject, skipsChildren: boolean): Subject | null {
  let next = skipsChildren ? null : element.firstElementChild;
  for (let at: Subject | null = element; !next && at && at !== root; at = at.parentElement)
    next = at.nextElementSibling;
  return next;
}

function matchForwards(steps: Step[], index: number, from: Subject, scope: Subject | null): boolean {
  const step = steps[index];
  if (!step) return true;
  const combinator = step.combinator || ' ';
  let other = combinator === ' ' || combinator === '>' ? from.firstElementChild : from.nextElementSibling;
  while (other) {
    const passed = passes(step, other, scope);
    if (passed && matchForwards(steps, index + 1, other, scope)) return true;
    if (combinator === '+') return false;
    // What has been sought in all of an element need not be sought again in its parts.
    const isSearched = passed && steps[index + 1]?.combinator === ' ';
    other = combinator === ' ' ? following(other, from, isSearched) : other.nextElementSibling;
  }
  return false;
}

/** A selector in `:has()`, which leads away from the element. */
export const relativeTest =
  (steps: Step[]): Test =>
  (element, scope) =>
    matchForwards(steps, 0, element, scope);
