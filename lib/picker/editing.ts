import { declaredFeeds } from '../discover/declared-feeds.ts';
import { extractFrom, type Located } from '../extract/document.ts';
import type { Context } from '../extract/types.ts';
import { type InferOptions, labelsLeftOut, readsStories } from '../infer/index.ts';
import { proposeFor } from '../infer/product.ts';
import { ruleName } from '../rule/naming.ts';
import type { Rule } from '../rule/schema.ts';
import { watchesRegion } from '../watch/region.ts';
import { frameAddress } from './addresses.ts';
import * as drafts from './draft.ts';
import { History } from './history.ts';
import { filteredOutOf, previewOf } from './preview.ts';
import type { RuleTester } from './proof.ts';
import type { Edit, Filters, Mode, View } from './protocol.ts';
import { SecondReading } from './second-reading.ts';
import type { PickerTask } from './task.ts';

/** The making of a rule for one address: its history, its proposals and its proof. */
export class Editing implements PickerTask {
  readonly url: string;
  mode: Mode = { kind: 'items' };
  items: Located[] = [];
  leftOut: Located[] = [];
  filteredOut: Located[] = [];
  readonly #context: Context;
  readonly #covering: Rule[];
  readonly #coveringShown: View['covering'];
  readonly #history: History<drafts.Draft>;
  #proposals: Rule[];
  readonly #tester: RuleTester;
  readonly #secondReading: SecondReading;
  #rejection: View['rejection'] = null;
  #clickedFrame: Element | null = null;
  #filters: Filters = {};

  constructor(url: string, context: Context, tester: RuleTester, covering: Rule[], editing?: string) {
    this.#tester = tester;
    this.#secondReading = new SecondReading(tester, context);
    this.url = url;
    this.#context = context;
    this.#covering = covering;
    this.#coveringShown = covering.map((rule) => ({
      id: rule.id ?? '',
      name: ruleName(rule),
      firstTitle: covering.length > 1 ? this.#firstTitleOf(rule) : null,
    }));
    this.#proposals = proposeFor(document, this.#options);
    this.#history = new History(this.#saved(editing) ?? this.#proposal(0));
  }

  get #options(): InferOptions {
    const { now, timeZone } = this.#context;
    return {
      url: this.url,
      now,
      timeZone,
      fetchedPage: this.#tester.plain,
    };
  }

  #firstTitleOf(rule: Rule): string | null {
    if (drafts.itemsOf({ rule }).length === 0) return null;
    return previewOf(rule, extractFrom(rule, document, this.url, this.#context)).items[0]?.title ?? null;
  }

  #proposal(index: number): drafts.Draft {
    const rule = this.#proposals[index % this.#proposals.length] ?? null;
    const [stories, section] = this.#proposals;
    const isFrontPage = stories && section && readsStories(stories.items) && (rule === stories || rule === section);
    return { ...drafts.draftOf(rule, 'proposal'), scopes: isFrontPage ? { section, stories } : undefined };
  }

  #saved(id: string | undefined): drafts.Draft | null {
    const rule = this.#covering.find((covering) => covering.id === id);
    if (!rule) return null;
    if (watchesRegion(rule)) return drafts.draftOf(rule, 'region');
    // Fields in the long form, and the user's own, are work that a click on a headline must not throw away.
    const decided = Object.entries(rule.fields ?? {}).filter(([name]) => name !== 'title' && name !== 'link');
    return { ...drafts.draftOf(rule, 'clicks'), decided: decided.map(([name]) => name) };
  }

  get #shownProposal(): number {
    const { rule } = this.#history.current;
    return rule ? this.#proposals.indexOf(rule) : -1;
  }

  /** With the fetched page at hand, selectors can be chosen that hold in both versions. */
  async loadFetchedPage(): Promise<void> {
    await this.#tester.load();
    this.proposeAgain();
    const draft = this.#history.current;
    if (draft.like.length === 0) return;
    this.#attempt(() => {
      this.#history.current = drafts.inferAgain(draft, this.#options);
    });
  }

  /** Unless the user has begun to choose. */
  proposeAgain(): void {
    if (this.#history.canUndo || this.#history.current.origin !== 'proposal') return;
    this.#proposals = proposeFor(document, this.#options);
    this.#history.current = this.#proposal(0);
  }

  /** Endless lists rewrite the address as they scroll. That is no new page while what was clicked is still there. */
  followsNavigation(): boolean {
    return this.mode.kind === 'browse' || !this.#history.current.like.some((element) => element.isConnected);
  }

  effectOfClick(element: Element): 'pick' | 'add' | 'reject' {
    if (this.mode.kind === 'leaveOut') return 'reject';
    return this.mode.kind === 'items' ? drafts.effectOfClick(this.#history.current, this.items, element) : 'pick';
  }

  setMode(mode: Mode): void {
    this.mode = mode;
    this.#rejection = null;
  }

  click(element: Element): void {
    this.#clickedFrame = element.localName === 'iframe' ? element : null;
    if (this.#clickedFrame) return;
    this.#attempt(() => {
      this.#history.push(this.#afterClick(this.#history.current, element));
      this.mode = { kind: 'items' };
    });
  }

  #afterClick(draft: drafts.Draft, element: Element): drafts.Draft {
    switch (this.mode.kind) {
      case 'field':
        return drafts.clickField(draft, this.mode.name, element, this.#options);
      case 'next':
        return drafts.clickNext(draft, element);
      case 'leaveOut':
        return drafts.clickAway(draft, element, this.#options);
      case 'region':
        return drafts.clickRegion(draft, element, this.#options);
      default:
        if (draft.origin === 'region') return drafts.clickRegion(draft, element, this.#options);
        return drafts.clickItem(draft, element, this.#options);
    }
  }

  edit(edit: Edit): void {
    if (edit.kind === 'filter') {
      this.#filters = edit.filters;
      return;
    }
    this.#attempt(() => {
      if (edit.kind === 'undo' || edit.kind === 'redo') this.#history[edit.kind]();
      else this.#history.push(this.#afterEdit(this.#history.current, edit));
    });
  }

  #afterEdit(draft: drafts.Draft, edit: Edit): drafts.Draft {
    switch (edit.kind) {
      case 'otherList':
        return this.#proposal(this.#shownProposal + 1);
      case 'reopen':
        return this.#saved(edit.id) ?? draft;
      case 'removeField':
        return drafts.removeField(draft, edit.name);
      case 'scope':
        return drafts.chooseScope(draft, edit.scope, this.#options);
      case 'keepLabelled':
        return drafts.keepLabelled(draft);
      case 'removeNext':
        return drafts.removeNext(draft);
      case 'wider':
      case 'narrower':
        return drafts.resizeItems(draft, edit.kind, this.#options);
      case 'type':
        return drafts.typeSelector(draft, edit.field, edit.selector, this.url);
      default:
        return drafts.withoutItems(draft);
    }
  }

  #attempt(step: () => void): void {
    this.#rejection = null;
    try {
      step();
    } catch (error) {
      if (!(error instanceof drafts.RejectedEdit)) throw error;
      this.#rejection = { reason: error.reason, detail: error.message };
    }
  }

  #scopesOf({ rule, scopes }: drafts.Draft, count: number): View['scopes'] {
    if (!rule || !scopes) return null;
    const chosen = drafts.scopeOf(rule);
    const countIn = (scope: typeof chosen): number =>
      scope === chosen ? count : extractFrom(scopes[scope], document, this.url, this.#context).items.length;
    return { chosen, section: countIn('section'), stories: countIn('stories') };
  }

  /** Looks at the page as it is now. */
  currentView(): View {
    const draft = this.#history.current;
    const { rule, origin } = draft;
    this.items = drafts.itemsOf(draft);
    this.leftOut = (origin === 'region' ? drafts.partsLeftOut : drafts.itemsLeftOut)(draft, this.items);
    const seen = rule && this.items.length > 0 ? extractFrom(rule, document, this.url, this.#context) : null;
    const { id, include, exclude } = this.#filters;
    const filtered = rule && rule.id === id ? { ...rule, include, exclude } : rule;
    this.filteredOut = filtered && seen ? filteredOutOf(filtered, this.items, seen.items) : [];
    return {
      ...previewOf(filtered, seen),
      task: 'feed',
      url: this.url,
      pageTitle: document.title,
      mode: this.mode,
      ...this.#secondReading.withoutNoise(this.#tester.prove(rule, seen?.items ?? [])),
      origin,
      canUndo: this.#history.canUndo,
      canRedo: this.#history.canRedo,
      proposals: { shown: this.#shownProposal + 1, count: this.#proposals.length },
      scopes: this.#scopesOf(draft, seen?.items.length ?? 0),
      leftOut: { count: origin === 'region' ? 0 : this.leftOut.length, labels: labelsLeftOut(rule?.items) },
      covering: this.#coveringShown,
      declaredFeeds: declaredFeeds(document, this.url),
      frameUrl: this.#clickedFrame || !seen ? frameAddress(this.#clickedFrame) : null,
      rejection: this.#rejection,
    };
  }
}
