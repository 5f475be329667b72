import { fingerprint, HeatMapError, Memo } from '@heat-map/core';
import { createHtml } from '../html.ts';
import { setAttributes, type Attributes } from '../svg.ts';
import { fillMessage, type Messages } from './messages.ts';

export interface Status {
  error: HeatMapError | null;
  loading: boolean;
  /** Roughly how much of the loading is done. */
  progress: number;
  hasPicture: boolean;
  empty: boolean;
  /** When the data was fetched, if a later load has failed. */
  staleSince?: string;
  /** Whether a print has caught the chart unready. */
  outOfDate: boolean;
}

/** The attributes and the text of the message, if there is one. */
function messageFor(status: Status, messages: Messages): [Attributes, string] | undefined {
  const { error, loading, hasPicture, empty, staleSince, outOfDate } = status;
  if (error) {
    const text = staleSince ? `${error.message}\n${fillMessage(messages.stale, { time: staleSince })}` : error.message;
    return [{ class: hasPicture ? 'error corner' : 'error', role: 'alert' }, text];
  }
  if (outOfDate) return [{ class: 'error corner' }, messages.outOfDate];
  if (loading) return hasPicture ? undefined : [{ class: 'loading', role: 'status' }, messages.loading];
  return empty ? [{ role: 'status' }, messages.empty] : undefined;
}

/** The message and the progress bar of a frame. Each is there only while it has something to say. */
export class StatusView {
  private readonly parent: Element;
  private readonly message = new Memo<HTMLElement | undefined>();
  private shown?: HTMLElement;
  private bar?: HTMLElement;

  constructor(parent: Element) {
    this.parent = parent;
  }

  show(status: Status, messages: Messages): void {
    const wanted = messageFor(status, messages);
    // A message that is written again would be announced again.
    const message = this.message.get(
      [fingerprint(wanted)],
      () => wanted && createHtml('div', { part: 'message', ...wanted[0] }, wanted[1]),
    );
    if (message !== this.shown) this.shown?.remove();
    if (message && message !== this.shown) this.parent.append(message);
    this.shown = message;
    const hasBar = status.loading && !status.error && !status.outOfDate;
    if (!hasBar) this.bar?.remove();
    this.bar = hasBar ? (this.bar ?? this.parent.appendChild(createHtml('progress'))) : undefined;
    if (this.bar) setAttributes(this.bar, { 'aria-label': messages.loading, value: status.progress });
  }
}
