import { z } from 'zod';
import { currentContext } from '../browser/context.ts';
import { t } from '../browser/i18n.ts';
import type { Invitation } from '../browser/picker-invitation.ts';
import { accessGrantedMessage, fetchPageMessage, leavingMessage } from '../browser/picker-messages.ts';
import { coversPage, pageAddress } from '../rule/naming.ts';
import { ArticleEditing } from './article-editing.ts';
import { Editing } from './editing.ts';
import { PanelFrame } from './frame.ts';
import { boxAround, outlinesOf } from './outlines.ts';
import { RuleTester } from './proof.ts';
import { type Box, type Command, commandSchema, type Mode, type Point, type Update } from './protocol.ts';
import { StepRecorder } from './steps/recorder.ts';
import { elementAt, scrollAt, stepFrom } from './targets.ts';
import type { PickerTask } from './task.ts';

/** How often to catch up with what no event announces: a new address, a dialog, a shifted layout. */
const CHECK_EVERY_MS = 300;
/** If the panel never connects, the frame is removed, or it would block the page. */
const PANEL_TIMEOUT_MS = 15_000;

/** One use of the picker on a page, from adding its frame to removing every node and listener. */
export class Session {
  readonly #lifetime = new AbortController();
  readonly #invitation: Invitation;
  readonly #frame: PanelFrame;
  readonly #lastSent = new Map<Update['kind'], string>();
  readonly #recorder = new StepRecorder(() => this.#show());
  #editing: PickerTask;
  #port: MessagePort | null = null;
  #panelBox: Box | null = null;
  #target: Element | null = null;
  /** The arrow keys, unlike the pointer, can reach what is under the panel. */
  #isStepping = false;
  /** The element just clicked. The click that would undo it is not offered until the pointer has left it. */
  #justClicked: Element | null = null;
  #hasPageChanged = false;
  #drawing = 0;

  constructor(invitation: Invitation) {
    const { signal } = this.#lifetime;
    const focused = document.activeElement;
    this.#invitation = invitation;
    this.#editing = this.#edit(pageAddress(location.href), invitation.editing);
    this.#frame = new PanelFrame(invitation, t('panel.title'), (port) => this.#connect(port), signal);
    void this.#fetchPage();
    if (invitation.isBrowsing) this.#setMode({ kind: 'browse' });

    const observer = new MutationObserver(() => {
      this.#hasPageChanged = true;
    });
    observer.observe(document.documentElement, { childList: true, characterData: true, subtree: true });
    const checking = setInterval(() => this.#pollPage(), CHECK_EVERY_MS);
    const waiting = setTimeout(() => this.#panelBox ?? this.#lifetime.abort(), PANEL_TIMEOUT_MS);
    const stopListening = accessGrantedMessage.handle(z.void(), () => this.#fetchPage());
    addEventListener('scroll', () => this.#draw(), { capture: true, passive: true, signal });
    addEventListener('keydown', (event) => this.#onPageKey(event), { capture: true, signal });
    addEventListener('pagehide', () => this.#recorder.isOn && leavingMessage.send({ token: invitation.token }), {
      signal,
    });
    signal.addEventListener('abort', () => {
      this.#recorder.stop();
      observer.disconnect();
      clearInterval(checking);
      clearTimeout(waiting);
      cancelAnimationFrame(this.#drawing);
      stopListening();
      this.#port?.close();
      if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
    });
  }

  get isOpen(): boolean {
    return !this.#lifetime.signal.aborted;
  }

  /** Asking for the picker while it is open is the keyboard's way back to it from the page. */
  resume({ editing }: Invitation): void {
    if (editing) this.#editing.edit({ kind: 'reopen', id: editing });
    this.#setMode({ kind: 'items' });
    this.#frame.focus();
  }

  #connect(port: MessagePort): void {
    this.#port?.close();
    this.#port = port;
    this.#lastSent.clear();
    port.onmessage = ({ data }) => this.#handleCommand(commandSchema.parse(data));
    this.#show();
  }

  #handleCommand(command: Command): void {
    switch (command.kind) {
      case 'hover':
        this.#isStepping = false;
        this.#target = command.at && elementAt(...this.#onPage(command.at));
        if (this.#target !== this.#justClicked) this.#justClicked = null;
        this.#draw();
        break;
      case 'step':
        this.#isStepping = true;
        this.#target = stepFrom(this.#target, command.by, this.#editing.items[0]?.nodes[0]);
        this.#target?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
        this.#draw();
        break;
      case 'click':
        if (command.at) this.#target = elementAt(...this.#onPage(command.at));
        if (this.#target) this.#editing.click(this.#target);
        this.#justClicked = this.#target;
        this.#show();
        break;
      case 'scroll':
        scrollAt(...this.#onPage(command.at), command.left, command.top);
        break;
      case 'mode':
        this.#setMode(command.mode, command.isDone);
        break;
      case 'removeStep':
        this.#recorder.remove(command.index);
        this.#show();
        break;
      case 'edit':
        this.#editing.edit(command.edit);
        this.#show();
        if (command.edit.kind === 'otherList' || command.edit.kind === 'reopen') this.#revealItems();
        break;
      case 'panelMoved':
        this.#panelBox = command.box;
        this.#clip();
        break;
      case 'close':
        this.#lifetime.abort();
    }
  }

  /** A list that the user asked for in the panel may be anywhere on the page. */
  #revealItems(): void {
    const { items } = this.#editing;
    if (items.some(({ nodes }) => boxAround(nodes, this.#frame.bounds))) return;
    items[0]?.nodes[0]?.scrollIntoView({ block: 'center', behavior: 'instant' });
  }

  #onPage({ x, y }: Point): [number, number] {
    const { left, top, width, height } = this.#frame.bounds;
    return [left + x * width, top + y * height];
  }

  /** Some pages take the focus back. Escape must still work, unless the user is using the page. */
  #onPageKey(event: KeyboardEvent): void {
    if (!event.isTrusted || event.key !== 'Escape' || this.#editing.mode.kind === 'browse') return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.#lifetime.abort();
  }

  #setMode(mode: Mode, isDone = false): void {
    // An address that has only just changed makes the steps that led to it needless.
    if (this.#recorder.isOn) this.#pollPage();
    if (mode.kind === 'browse' && !isDone && !this.#invitation.article) this.#recorder.start();
    else this.#recorder.stop();
    if (this.#editing.mode.kind === 'browse') this.#editing.proposeAgain();
    this.#editing.setMode(mode);
    this.#target = null;
    this.#clip();
    this.#show();
  }

  #clip(): void {
    this.#frame.clipTo(this.#editing.mode.kind === 'browse' ? this.#panelBox : null);
  }

  #edit(url: string, editing?: string): PickerTask {
    const covering = this.#invitation.covering.filter((rule) => rule.id === editing || coversPage(rule, url));
    const { token, article } = this.#invitation;
    const context = currentContext();
    const tester = new RuleTester(
      (rendering) => fetchPageMessage.send({ token, url, rendering }),
      context,
      () => this.#show(),
      this.#recorder,
    );
    return article
      ? new ArticleEditing(url, context, tester, article)
      : new Editing(url, context, tester, covering, editing);
  }

  async #fetchPage(): Promise<void> {
    await this.#editing.loadFetchedPage();
    this.#show();
  }

  #pollPage(): void {
    this.#frame.keepOnTop();
    this.#recorder.catchUp();
    const url = pageAddress(location.href);
    if (url !== this.#editing.url && this.#editing.followsNavigation()) {
      const { mode } = this.#editing;
      this.#recorder.clear();
      this.#editing = this.#edit(url);
      this.#editing.setMode(mode.kind === 'browse' ? mode : { kind: 'items' });
      this.#hasPageChanged = true;
      void this.#fetchPage();
    }
    if (this.#hasPageChanged) {
      this.#hasPageChanged = false;
      if (this.#editing.items.length === 0) this.#editing.proposeAgain();
      this.#show();
    }
    this.#draw();
  }

  #show(): void {
    if (!this.isOpen) return;
    const view = this.#editing.currentView();
    // First, so that the panel knows what to keep clear of when it appears.
    this.#sendOutlines();
    this.#send({ kind: 'view', view: view.task === 'feed' ? { ...view, recording: this.#recorder.recording } : view });
  }

  #draw(): void {
    cancelAnimationFrame(this.#drawing);
    this.#drawing = requestAnimationFrame(() => this.#sendOutlines());
  }

  #sendOutlines(): void {
    const { bounds } = this.#frame;
    // A frame without a size has no fractions to measure in.
    if (bounds.width === 0 || bounds.height === 0) return;
    const element = this.#target === this.#justClicked ? null : this.#target;
    const box = element && boxAround([element], bounds);
    const target = box && {
      box,
      text: element.textContent.trim().slice(0, 100),
      effect: this.#editing.effectOfClick(element),
    };
    const outlines = { ...outlinesOf(this.#editing, bounds), target };
    if (box && this.#isStepping) outlines.headlines = [box];
    this.#send({ kind: 'outlines', outlines });
  }

  #send(update: Update): void {
    const serialised = JSON.stringify(update);
    if (this.#lastSent.get(update.kind) === serialised) return;
    this.#lastSent.set(update.kind, serialised);
    this.#port?.postMessage(update);
  }
}
