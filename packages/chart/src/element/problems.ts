import type { HeatMapError, Warn } from '@heat-map/core';

const STAGES = ['load', 'draw', 'children', 'shapes'] as const;
type Stage = (typeof STAGES)[number];

/** The chart's current error and warnings. Each stage replaces its own when it runs again. */
export class Problems {
  private readonly errors = new Map<Stage, HeatMapError>();
  private readonly lists = new Map<Stage, Set<string>>();
  private logged = new Set<string>();
  private readonly onError: (error: HeatMapError) => void;

  private readonly logs: boolean;

  constructor(onError: (error: HeatMapError) => void, logs = true) {
    this.logs = logs;
    this.onError = onError;
  }

  get error(): HeatMapError | null {
    return this.errors.get('load') ?? this.errors.get('draw') ?? null;
  }

  get warnings(): string[] {
    return [...new Set(STAGES.flatMap((stage) => [...(this.lists.get(stage) ?? [])]))];
  }

  /** Forgets a stage's warnings and gives the function that collects its new ones. */
  collect(stage: Stage): Warn {
    this.logged = new Set(this.warnings);
    const list = new Set<string>();
    this.lists.set(stage, list);
    return (message) => {
      list.add(message);
      // Someone who only writes markup has nowhere else to look.
      if (this.logs && !this.logged.has(message)) console.warn(`<heat-map>: ${message}`);
      this.logged.add(message);
    };
  }

  fail(stage: Stage, error: HeatMapError): void {
    const repeated = stage === 'draw' && this.errors.get(stage)?.message === error.message;
    this.errors.set(stage, error);
    if (!repeated) this.onError(error);
  }

  hasFailed(stage: Stage): boolean {
    return this.errors.has(stage);
  }

  succeed(stage: Stage): void {
    this.errors.delete(stage);
  }
}
