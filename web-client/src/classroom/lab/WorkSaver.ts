import { type Signal, signal } from "@preact/signals";
import { apiKey, messageOf, problemOf, type Tagged } from "../../api/client";
import type { Schemas } from "../../api/types";
import { type Project, sameFiles } from "../../project/project";
import { coalesced } from "../../util/timing";
import { loadWork, saveWork } from "../requests";
import type { UnsavedCopies } from "./UnsavedCopies";

type Sources = Schemas["Sources"];
type SavedWork = Tagged<Schemas["Work"]>;

const REST_MS = 1000;
const RETRY_MS = 5000;

/** Browsers carry requests of 64 KiB in all past the end of a page. */
const KEEPALIVE_BYTES = 60_000;

const statusOf = (error: unknown) => problemOf(error)?.status ?? 500;

/** Saves a student's files to the service, but never over what was saved elsewhere meanwhile. */
export class WorkSaver {
  readonly unsaved = signal(false);
  /** Why the last attempt failed. */
  readonly failure = signal("");
  /** What was saved elsewhere, and is in the way. Saving waits until the student has chosen. */
  readonly conflict = signal<SavedWork | undefined>(undefined);

  private readonly signedInWith = apiKey.peek();
  private readonly unsubscribe: () => void;
  private files: Sources;
  /** Files that the service may or may not have taken. They are sent again, which tells their tag either way. */
  private inDoubt?: Sources;
  private turn: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(
    private readonly project: Signal<Project>,
    private readonly labId: string,
    /** That of the saved files on which the project builds. */
    private tag: string,
    readonly copies: UnsavedCopies,
  ) {
    this.files = project.peek().files;
    this.unsubscribe = project.subscribe((edited) => {
      if (edited.files === this.files) return;
      this.files = edited.files;
      this.unsaved.value = true;
      copies.keepOwn(edited);
      this.saveSoon();
    });
  }

  /** Takes up what was saved elsewhere, unless there are changes here. Tells whether it did. */
  async catchUp(): Promise<boolean> {
    if (this.unsaved.peek()) return false;
    const { files } = this;
    const work = await loadWork(this.labId);
    if (files !== this.files || work.tag === this.tag) return false;
    this.take(work);
    return true;
  }

  /** Puts saved work in place of what is here. */
  take({ files, tag }: SavedWork): void {
    this.files = files;
    this.tag = tag;
    this.inDoubt = undefined;
    this.conflict.value = undefined;
    this.project.value = { ...this.project.peek(), files };
    this.markSaved();
  }

  /** Saves what is here in place of that work. */
  overrule({ tag }: SavedWork): void {
    this.tag = tag;
    this.conflict.value = undefined;
    this.saveSoon();
  }

  /** A submission overwrites the saved work. So that must be what is submitted, and later edits must wait for it. */
  submitting(submit: (files: Sources) => Promise<unknown>): Promise<void> {
    return this.inTurn(async () => {
      const { files } = this;
      await this.save(files);
      if (this.conflict.peek()) throw new Error("Nothing was submitted. First choose which version to keep.");
      await submit(files);
    });
  }

  /** Sends what is unsaved at once, in a request that outlives the page if it is small enough. */
  flush(): void {
    if (!this.wantsSaving) return;
    const keepalive = new Blob([JSON.stringify(this.files)]).size < KEEPALIVE_BYTES;
    this.send(this.files, keepalive).catch(() => "The browser has a copy.");
  }

  /** Makes a last attempt. */
  close(): void {
    this.closed = true;
    this.unsubscribe();
    void this.saveInTurn();
  }

  private get wantsSaving(): boolean {
    return this.unsaved.peek() && !this.conflict.peek() && apiKey.peek() === this.signedInWith;
  }

  private readonly saveSoon = coalesced(REST_MS, () => this.closed || this.saveInTurn());

  private saveInTurn(): Promise<void> {
    return this.inTurn(async () => {
      try {
        if (this.wantsSaving) await this.save(this.files);
      } catch (error) {
        this.failure.value = messageOf(error);
        // A refusal of these files would only be repeated, and the next edit tries again.
        if (statusOf(error) >= 429) setTimeout(this.saveSoon, RETRY_MS);
      }
    });
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.turn.then(work);
    this.turn = Promise.allSettled([done]);
    return done;
  }

  private async save(files: Sources): Promise<void> {
    try {
      if (this.inDoubt && this.inDoubt !== files) await this.send(this.inDoubt);
      await this.send(files);
    } catch (error) {
      if (problemOf(error)?.code !== "precondition-failed") throw error;
      const work = await loadWork(this.labId);
      this.failure.value = "";
      if (sameFiles(work.files, this.files)) return this.take(work);
      this.unsaved.value = true;
      this.conflict.value = work;
    }
  }

  private async send(files: Sources, keepalive = false): Promise<void> {
    try {
      this.tag = await saveWork(this.labId, files, this.tag, keepalive);
    } catch (error) {
      this.inDoubt = statusOf(error) >= 500 ? files : undefined;
      throw error;
    }
    this.inDoubt = undefined;
    this.failure.value = "";
    if (files === this.files) this.markSaved();
  }

  private markSaved(): void {
    this.unsaved.value = false;
    this.copies.dropOwn();
  }
}
