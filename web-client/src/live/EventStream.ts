import { signal } from "@preact/signals";
import { problemOf } from "../api/client";
import type { StreamEvent, StreamInput } from "../api/types";

interface StreamOwner {
  /** Asks after the instance by REST before a reconnection, since a socket does not tell why it is refused. */
  check(): Promise<unknown>;
  /** Opens a socket that starts after the event of that number. */
  open(since: string): Promise<WebSocket>;
  receive(events: StreamEvent[]): void;
}

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 5000;
const MAX_WAITING_INPUTS = 1024;

/** An instance's events, each once and in order, over however many connections that takes. */
export class EventStream {
  readonly state = signal<"connecting" | "open" | "reconnecting" | "ended">("connecting");

  private seq = 0;
  private socket?: WebSocket;
  private retryMs = FIRST_RETRY_MS;
  private waiting: StreamInput[] = [];

  constructor(private readonly owner: StreamOwner) {
    void this.connect();
  }

  /** What is sent during an outage follows when it is over. */
  send(input: StreamInput): void {
    if (this.state.peek() === "open") this.socket?.send(JSON.stringify(input));
    else if (this.waiting.length < MAX_WAITING_INPUTS) this.waiting.push(input);
  }

  /** Gives up on the socket, which may be dead without having closed, and gets another. */
  reconnect(): void {
    if (this.socket) this.retry();
  }

  end(): void {
    this.state.value = "ended";
    this.drop();
  }

  private get ended(): boolean {
    return this.state.peek() === "ended";
  }

  private async connect(): Promise<void> {
    if (this.ended) return;
    try {
      if (this.state.peek() === "reconnecting") await this.owner.check();
      this.socket = await this.owner.open(String(this.seq));
    } catch (error) {
      if (problemOf(error)?.code === "not-found") this.end();
      else this.retry();
      return;
    }
    if (this.ended) {
      this.end();
      return;
    }
    this.socket.onopen = () => {
      this.state.value = "open";
      this.retryMs = FIRST_RETRY_MS;
      for (const input of this.waiting.splice(0)) this.send(input);
    };
    this.socket.onmessage = ({ data }) => {
      const events: StreamEvent[] = JSON.parse(data);
      this.seq = events.at(-1)?.seq ?? this.seq;
      this.owner.receive(events);
      if (events.some((event) => event.type === "state" && event.state === "deleted")) this.end();
    };
    this.socket.onclose = () => this.retry();
  }

  private retry(): void {
    this.drop();
    if (this.ended) return;
    this.state.value = "reconnecting";
    // At random, so that a whole class does not come back at once.
    setTimeout(() => this.connect(), this.retryMs * (0.5 + Math.random() / 2));
    this.retryMs = Math.min(LAST_RETRY_MS, this.retryMs * 2);
  }

  private drop(): void {
    if (this.socket) discard(this.socket);
    this.socket = undefined;
  }
}

/** Closes a socket unheard. Browsers log an error for one that is closed before it is open. */
export function discard(socket: WebSocket): void {
  socket.onmessage = socket.onclose = null;
  socket.onopen = () => socket.close();
  if (socket.readyState === socket.OPEN) socket.close();
}
