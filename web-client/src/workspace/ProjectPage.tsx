import { useSignal } from "@preact/signals";
import { FileQuestion, Share2, Undo2 } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { HeaderSlot } from "../app/HeaderSlot";
import { absolute, href, redirect, useTitle } from "../app/router";
import { loadExamples } from "../project/catalogue";
import { fromExample, type Project, sameProject } from "../project/project";
import { pack, unpack } from "../project/share";
import { addProject, exampleId, loadProject } from "../project/shelf";
import { Button, LinkButton } from "../ui/Button";
import { CopyField } from "../ui/CopyField";
import { Confirm, Dialog } from "../ui/Dialog";
import { Loaded, useLoad } from "../ui/Loaded";
import { Empty } from "../ui/Notice";
import { useShelved } from "./useShelved";
import { useWorkbench } from "./useWorkbench";
import { Workspace } from "./Workspace";

export function ExamplePage({ name }: { name: string }) {
  const examples = useLoad(loadExamples, []);
  return (
    <Loaded load={examples}>
      {(all) => {
        const example = all.find((candidate) => candidate.name === name);
        if (!example)
          return <Missing title="There is no such example">The gallery lists those that there are.</Missing>;
        const original = fromExample(example);
        const id = exampleId(name);
        return <Editing id={id} project={loadProject(id)?.project ?? original} original={original} />;
      }}
    </Loaded>
  );
}

export function ProjectPage({ id }: { id: string }) {
  const project = loadProject(id)?.project;
  if (project) return <Editing id={id} project={project} />;
  return (
    <Missing title="This project is not in this browser">To open it elsewhere, use the link that Share gives.</Missing>
  );
}

/** A shared project becomes the reader's own copy. */
export function SharedPage({ packed }: { packed: string }) {
  const project = useMemo(() => unpack(packed), [packed]);
  const copying = useLoad(async () => {
    if (project) redirect(addProject(project));
  }, [project]);
  if (project) return <Loaded load={copying}>{() => null}</Loaded>;
  return <Missing title="This link is damaged">It may have been cut short on its way. Ask for it again.</Missing>;
}

const Missing = ({ title, children }: { title: string; children: string }) => (
  <Empty icon={FileQuestion} title={title}>
    <p>{children}</p>
    <LinkButton href={href()}>See the examples</LinkButton>
  </Empty>
);

function Editing({ id, project, original }: { id: string; project: Project; original?: Project }) {
  const bench = useWorkbench(project);
  useShelved(bench, id, original);
  const dialog = useSignal<"share" | "revert" | undefined>(undefined);
  const current = bench.project.value;
  const changed = original && !sameProject(current, original);
  useTitle(current.name);

  const show = (next?: "share" | "revert") => () => {
    dialog.value = next;
  };
  return (
    <>
      <HeaderSlot>
        <h1 class="project-name">
          <input
            aria-label="Project name"
            maxLength={80}
            value={current.name}
            onInput={({ currentTarget }) => bench.change((edited) => ({ ...edited, name: currentTarget.value }))}
          />
        </h1>
        <div class="row">
          {changed && (
            <Button small kind="quiet" icon={Undo2} onClick={show("revert")}>
              Revert
            </Button>
          )}
          <Button small icon={Share2} onClick={show("share")}>
            Share
          </Button>
        </div>
      </HeaderSlot>
      <Workspace bench={bench} />
      {dialog.value === "share" && (
        <Dialog title="Share this project" onClose={show()}>
          <div class="stack">
            <p>
              The link holds the code and the board as they are now. Whoever opens it gets a copy of their own.
              {current.image && " The uploaded image is not in it, and runs only for those who may use that upload."}
            </p>
            <CopyField label="Link" value={absolute(href("shared", pack(current)))} />
          </div>
        </Dialog>
      )}
      {dialog.value === "revert" && original && (
        <Confirm
          title="Go back to the example?"
          action="Revert"
          onConfirm={() => bench.change(() => original)}
          onClose={show()}
        >
          Your changes to its code and its board will be lost.
        </Confirm>
      )}
    </>
  );
}
