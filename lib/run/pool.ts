/** After this long a job is only waiting for a slow server, and gives up its place to the next. */
const PATIENCE_MS = 2000;

export interface Task {
  key: string;
  /** Tasks in one lane, such as feeds on one host, take turns. */
  lane: string;
}

/** `leaveLane` lets the lane's next task begin while this one finishes. */
type Work = (key: string, leaveLane: () => void) => Promise<void>;

/** Works through tasks in their order, a few at a time. A slow task holds up only its own lane. */
export class Pool {
  readonly #size: number;
  readonly #work: Work;
  readonly #onError: (error: unknown) => void;
  /** The task that has each lane. */
  readonly #busyLanes = new Map<string, Task>();
  readonly #holdingPlace = new Set<Task>();
  #waiting = new Set<Task>();
  #running = 0;
  #onIdle: (() => void)[] = [];

  /** `work` must allow for a task that has been done since it was handed over. */
  constructor(size: number, work: Work, onError: (error: unknown) => void = console.error) {
    this.#size = size;
    this.#work = work;
    this.#onError = onError;
  }

  /** Replaces whatever is still waiting with `tasks`, and resolves once nothing waits or runs. */
  drain(tasks: Task[]): Promise<void> {
    this.#waiting = new Set(tasks);
    return new Promise((resolve) => {
      this.#onIdle.push(resolve);
      this.#fill();
    });
  }

  #fill(): void {
    for (const task of this.#waiting) {
      if (this.#holdingPlace.size >= this.#size) break;
      if (!this.#busyLanes.has(task.lane)) void this.#run(task);
    }
    if (this.#running === 0) for (const resolve of this.#onIdle.splice(0)) resolve();
  }

  async #run(task: Task): Promise<void> {
    this.#waiting.delete(task);
    this.#running++;
    this.#busyLanes.set(task.lane, task);
    this.#holdingPlace.add(task);
    const makeRoom = (): void => {
      this.#holdingPlace.delete(task);
      this.#fill();
    };
    const leaveLane = (): void => {
      if (this.#busyLanes.get(task.lane) === task) this.#busyLanes.delete(task.lane);
      this.#fill();
    };
    const patience = setTimeout(makeRoom, PATIENCE_MS);
    await this.#work(task.key, leaveLane).catch(this.#onError);
    clearTimeout(patience);
    this.#running--;
    this.#holdingPlace.delete(task);
    leaveLane();
  }
}
