export type Unsubscribe = () => void;

/** A typed event emitter, for one kind of event. */
export class Emitter<T> {
  private readonly listeners = new Set<(value: T) => void>();

  get hasListeners(): boolean {
    return this.listeners.size > 0;
  }

  listen(listener: (value: T) => void): Unsubscribe {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  emit(value: T): void {
    for (const listener of [...this.listeners]) listener(value);
  }
}

const BUFFER_SIZE = 20;

/** An emitter that keeps its latest values until it has a listener, for events that come while the page loads. */
export class BufferedEmitter<T> extends Emitter<T> {
  private waiting: T[] = [];

  override listen(listener: (value: T) => void): Unsubscribe {
    for (const value of this.waiting.splice(0)) listener(value);
    return super.listen(listener);
  }

  clear(): void {
    this.waiting = [];
  }

  override emit(value: T): void {
    if (this.hasListeners) super.emit(value);
    else this.waiting = [...this.waiting, value].slice(-BUFFER_SIZE);
  }
}
