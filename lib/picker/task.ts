import type { Located } from '../extract/document.ts';
import type { AnyView, Edit, Mode } from './protocol.ts';

/** What is being made with the picker: a feed's rule, or a site's article rule. */
export interface PickerTask {
  readonly url: string;
  readonly mode: Mode;
  /** What to highlight, as of the last `currentView`. */
  readonly items: Located[];
  /** Those that a label keeps out. */
  readonly leftOut?: Located[];
  /** Those of `items` that the filters drop. */
  readonly filteredOut?: Located[];
  /** Fetches the page as a run would. */
  loadFetchedPage(): Promise<void>;
  /** The page may show something else now. */
  proposeAgain(): void;
  /** Whether a change of address means a new page to work on. */
  followsNavigation(): boolean;
  effectOfClick(element: Element): 'pick' | 'add' | 'reject';
  setMode(mode: Mode): void;
  click(element: Element): void;
  edit(edit: Edit): void;
  currentView(): AnyView;
}
