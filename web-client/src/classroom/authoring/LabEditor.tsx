import "./LabEditor.css";
import { useSignal } from "@preact/signals";
import { Check } from "lucide-preact";
import { useEffect, useMemo } from "preact/hooks";
import { api, messageOf, problemOf } from "../../api/client";
import type { Schemas } from "../../api/types";
import { href, navigate } from "../../app/router";
import { BOARD_FILE } from "../../project/project";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Form";
import { Loaded, useLoad } from "../../ui/Loaded";
import { Notice } from "../../ui/Notice";
import { Tabs } from "../../ui/Tabs";
import { toast } from "../../ui/toast";
import { useWorkbench } from "../../workspace/useWorkbench";
import { Workspace } from "../../workspace/Workspace";
import { WorkspaceHeading } from "../Heading";
import { Markdown } from "../lab/Markdown";
import { inClass, inLabAsOf, loadLab } from "../requests";
import {
  checkScenarios,
  type Draft,
  draftOf,
  locate,
  type Mistake,
  NEW_DRAFT,
  type Part,
  requestOf,
  toLocalInput,
} from "./draft";
import { ScenarioList } from "./ScenarioList";
import { useDraft } from "./useDraft";

const OVERTAKEN =
  "This lab was changed elsewhere after you opened it, so nothing is saved. Save again to replace that version.";

export function NewLabPage({ classId }: { classId: string }) {
  const create = (lab: Schemas["NewLab"]) => api.POST("/classes/{classId}/labs", { ...inClass(classId), body: lab });
  return <LabEditor title="New lab" id={classId} classId={classId} stored={NEW_DRAFT} store={create} />;
}

export function EditLabPage({ labId }: { labId: string }) {
  const load = useLoad(() => loadLab(labId), []);
  // What a change leaves out would stay as it was.
  const change = ({ due, board, ...rest }: Schemas["NewLab"], tag?: string) =>
    api.PATCH("/labs/{labId}", { ...inLabAsOf(labId, tag), body: { ...rest, due: due ?? null, board: board ?? null } });
  return (
    <Loaded load={load}>
      {(lab) => <LabEditor title="Edit lab" id={labId} classId={lab.classId} stored={draftOf(lab)} store={change} />}
    </Loaded>
  );
}

interface Props {
  title: string;
  /** What an unsaved draft is kept under. */
  id: string;
  classId: string;
  stored: Draft;
  store: (lab: Schemas["NewLab"], tag?: string) => Promise<unknown>;
}

function LabEditor({ title, id, classId, stored, store }: Props) {
  const { draft, change, changed, forget } = useDraft(id, stored);
  const part = useSignal<Part>("task");
  const mistake = useSignal<Mistake | undefined>(undefined);
  const saving = useSignal(false);

  const bench = useWorkbench({ name: title, files: draft.starter, board: draft.board });
  useEffect(() => bench.project.subscribe(({ files, board }) => change({ starter: files, board })), []);

  function leave() {
    forget();
    navigate(href("classes", classId));
  }

  function show(found?: Mistake) {
    mistake.value = found;
    part.value = found?.part ?? part.value;
    if (found?.part === "code") bench.revealed.value = { file: BOARD_FILE, line: found.line };
  }

  async function save(event: Event) {
    event.preventDefault();
    show(checkScenarios(draft.scenarios));
    if (saving.value || mistake.value) return;
    saving.value = true;
    try {
      await store(requestOf(draft), draft.tag);
      toast("success", `${draft.title} is saved.`);
      leave();
    } catch (error) {
      const overtaken = problemOf(error)?.code === "precondition-failed";
      if (overtaken) change({ tag: undefined });
      show(overtaken ? { message: OVERTAKEN } : locate(messageOf(error), draft.scenarios));
    }
    saving.value = false;
  }

  const tabs = [
    { id: "task", title: "Task" },
    { id: "code", title: "Starter code and board" },
    {
      id: "scenarios",
      title: [
        "Scenarios",
        <span key="count" class="badge">
          {draft.scenarios.length}
        </span>,
      ],
    },
  ] as const;
  return (
    <div class="lab-editor fill">
      <WorkspaceHeading title={title} back={{ href: href("classes", classId), label: "Labs" }} />
      <form onSubmit={save}>
        <Basics draft={draft} change={change} />
        <div class="row push">
          <Button onClick={leave}>{changed ? "Discard changes" : "Cancel"}</Button>
          <Button type="submit" kind="primary" icon={Check} aria-busy={saving.value}>
            Save
          </Button>
        </div>
      </form>
      {mistake.value && !mistake.value.part && <Notice tone="error">{mistake.value.message}</Notice>}
      <Tabs
        label="Parts of the lab"
        tabs={tabs}
        selected={part.value}
        onSelect={(next) => {
          part.value = next;
        }}
      >
        {part.value === "task" && <TaskEditor task={draft.task} onChange={(task) => change({ task })} />}
        {part.value === "code" && (
          <>
            {mistake.value?.part === "code" && (
              <Notice tone="error">
                {BOARD_FILE}: {mistake.value.message}
              </Notice>
            )}
            <Workspace bench={bench} />
          </>
        )}
        {part.value === "scenarios" && (
          <ScenarioList
            scenarios={draft.scenarios}
            mistake={mistake.value}
            onChange={(scenarios) => change({ scenarios })}
          />
        )}
      </Tabs>
    </div>
  );
}

function Basics({ draft, change }: { draft: Draft; change: (change: Partial<Draft>) => void }) {
  return (
    <>
      <Field label="Title">
        <input
          required
          pattern=".*\S.*"
          maxLength={200}
          value={draft.title}
          onInput={({ currentTarget }) => change({ title: currentTarget.value })}
        />
      </Field>
      <Field label={`Due (${Intl.DateTimeFormat().resolvedOptions().timeZone} time, optional)`}>
        <input
          type="datetime-local"
          max="9999-12-30T00:00"
          defaultValue={useMemo(() => draft.due && toLocalInput(draft.due), [])}
          onInput={({ currentTarget: { value } }) => change({ due: value ? new Date(value).toISOString() : undefined })}
        />
      </Field>
      <label class="check">
        <input
          type="checkbox"
          checked={draft.acceptsImages}
          onChange={({ currentTarget }) => change({ acceptsImages: currentTarget.checked })}
        />
        Accept uploaded images
      </label>
    </>
  );
}

function TaskEditor({ task, onChange }: { task: string; onChange: (task: string) => void }) {
  return (
    <div class="task-editor">
      <Field label="Text, in Markdown">
        <textarea
          class="mono"
          placeholder="Make the LED on **PC0** blink at 5 Hz."
          value={task}
          onInput={({ currentTarget }) => onChange(currentTarget.value)}
        />
      </Field>
      <div class="field">
        <span>As students see it</span>
        <section class="card scroll" aria-label="Preview" tabIndex={0}>
          <Markdown text={task} />
        </section>
      </div>
    </div>
  );
}
