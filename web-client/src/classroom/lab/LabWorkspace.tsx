import { useSignal } from "@preact/signals";
import { Lightbulb, Send, Undo2 } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { api, type Tagged } from "../../api/client";
import type { Schemas } from "../../api/types";
import { href } from "../../app/router";
import { sameFiles } from "../../project/project";
import { Button } from "../../ui/Button";
import { Loaded, useLoad } from "../../ui/Loaded";
import { Spinner } from "../../ui/Notice";
import { Tabs } from "../../ui/Tabs";
import { toastError } from "../../ui/toast";
import { failedBuild } from "../../workspace/compile";
import { useWorkbench } from "../../workspace/useWorkbench";
import { Workspace } from "../../workspace/Workspace";
import { WorkspaceHeading } from "../Heading";
import { SubmissionScore } from "../labels";
import { useRefresh } from "../Refreshed";
import { inLab, loadSubmissions, loadTemplates, projectOf } from "../requests";
import { LoadCode } from "./LoadCode";
import { Results } from "./Results";
import { SaveNotices, SaveStatus } from "./SaveStatus";
import { Task } from "./Task";
import { useWorkSaver } from "./useWorkSaver";

interface Props {
  lab: Schemas["Lab"];
  studentId: string;
  teaches: boolean;
  work: Tagged<Schemas["Work"]>;
}

/** The playground with a lab's task and results beside it. */
export function LabWorkspace({ lab, studentId, teaches, work }: Props) {
  const bench = useWorkbench(projectOf(lab, work.files), { fixedBoard: true });
  useEffect(() => bench.change((project) => projectOf(lab, project.files)), [lab.board]);
  const saver = useWorkSaver(bench, lab.id, studentId, work.tag);
  const replaceFiles = (files: Schemas["Sources"]) => bench.change(() => projectOf(lab, files));

  const tab = useSignal<"task" | "results">("task");
  const sending = useSignal(false);
  const submissions = useLoad(() => loadSubmissions(lab.id, studentId), []);
  const latest = submissions.value?.[0];
  const busy = sending.value || latest?.state === "grading";
  useRefresh(submissions, busy ? 1000 : 30_000);

  /** What is submitted is what Run would run. */
  function handIn(): Promise<unknown> {
    const post = (body: Schemas["NewSubmission"]) => api.POST("/labs/{labId}/submissions", { ...inLab(lab.id), body });
    const { image } = bench.project.peek();
    if (!image) return saver.submitting((files) => post({ files }));
    if (lab.acceptsImages) return post({ firmwareId: image.firmwareId });
    throw new Error(`This lab takes sources, not the image ${image.name}. Choose "Use the sources" first.`);
  }

  async function submit() {
    if (busy) return;
    sending.value = true;
    try {
      await handIn();
      if (!bench.build.peek()?.firmwareId) bench.build.value = undefined;
      submissions.reload();
      tab.value = "results";
    } catch (error) {
      const failed = failedBuild(error);
      if (failed) bench.build.value = failed;
      toastError(failed ? "Nothing was submitted, as the code does not compile." : error);
    }
    sending.value = false;
  }

  const side = (
    <Tabs
      label="Lab"
      tabs={[
        { id: "task", title: "Task" },
        { id: "results", title: <>Results {latest && <SubmissionScore submission={latest} />}</> },
      ]}
      selected={tab.value}
      onSelect={(id) => {
        tab.value = id;
      }}
    >
      <section key={tab.value} class="scroll side-panel" aria-label={tab.value} tabIndex={0}>
        {tab.value === "task" ? (
          <>
            <Task lab={lab} />
            <LoadCode icon={Undo2} what="the starter code" onLoad={() => replaceFiles(lab.starter)} />
            {teaches && <Solution lab={lab} onLoad={replaceFiles} />}
          </>
        ) : (
          <Loaded load={submissions}>
            {(all) => <Results key={latest?.id} submissions={all} onRestore={replaceFiles} />}
          </Loaded>
        )}
      </section>
    </Tabs>
  );
  return (
    <>
      <WorkspaceHeading title={lab.title} back={{ href: href("classes", lab.classId), label: "Labs" }}>
        <SaveStatus saver={saver} />
        <Button small kind="primary" aria-disabled={busy} onClick={submit}>
          {busy ? <Spinner /> : <Send />}
          Submit
        </Button>
      </WorkspaceHeading>
      <SaveNotices saver={saver} files={bench.project.value.files} onRestore={replaceFiles} />
      <Workspace bench={bench} side={side} />
    </>
  );
}

/** For an instructor who tries a ready-made lab. */
function Solution({ lab, onLoad }: { lab: Schemas["Lab"]; onLoad: (files: Schemas["Sources"]) => void }) {
  const template = useLoad(loadTemplates, []).value?.find(({ starter }) => sameFiles(starter, lab.starter));
  if (!template) return null;
  return <LoadCode icon={Lightbulb} what="the solution" onLoad={() => onLoad(template.solution)} />;
}
