import { SharedTask, type Task } from '@heat-map/core';
import { keyOf, optionsUpTo, type Stage } from './option-stages.ts';
import type { Reading } from './reading.ts';

interface Entry<T> {
  task: SharedTask<T>;
  warnings: string[];
}

/** Keeps what a stage made of a source, with its warnings, for as long as the source and that stage's options last. */
export class StageCache<T> {
  private readonly stage: Stage;
  private readonly kept = new WeakMap<object, { key: string; entries: Map<string, Entry<T>> }>();

  constructor(stage: Stage) {
    this.stage = stage;
  }

  /** `name` tells apart several results for one source, such as its columns. */
  *run(source: object, name: string, reading: Reading, work: (reading: Reading) => Task<T>): Task<T> {
    const key = keyOf(this.stage, reading.options);
    let known = this.kept.get(source);
    if (known?.key !== key) this.kept.set(source, (known = { key, entries: new Map() }));
    let entry = known.entries.get(name);
    if (!entry || entry.task.failed) {
      const warnings: string[] = [];
      const own: Reading = {
        options: optionsUpTo(this.stage, reading.options),
        zone: reading.zone,
        weekStart: reading.weekStart,
        warn: (message) => void warnings.push(message),
      };
      known.entries.set(name, (entry = { task: new SharedTask(work(own)), warnings }));
    }
    try {
      return yield* entry.task.join();
    } finally {
      for (const message of entry.warnings) reading.warn(message);
    }
  }
}
