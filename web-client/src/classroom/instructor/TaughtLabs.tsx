import { Check, FlaskConical, Inbox, Pencil, Play, Plus, Trash2 } from "lucide-preact";
import { useRef } from "preact/hooks";
import { api } from "../../api/client";
import type { Schemas } from "../../api/types";
import { href } from "../../app/router";
import { BoardPicture } from "../../board/BoardPicture";
import { Button, LinkButton } from "../../ui/Button";
import { Confirm } from "../../ui/Dialog";
import { Loaded, useLoad } from "../../ui/Loaded";
import { Empty } from "../../ui/Notice";
import { toastError } from "../../ui/toast";
import { DialogButton } from "../DialogButton";
import { LabSummary } from "../LabSummary";
import { counted } from "../labels";
import { Refreshed } from "../Refreshed";
import { inClass, inLab, loadGrades, loadLabs, loadTemplates } from "../requests";

/** A class's labs as its instructor sees them, and the ready-made ones to add. */
export function TaughtLabs({ classId }: { classId: string }) {
  const load = useLoad(() => Promise.all([loadLabs(classId), loadGrades(classId)]), []);
  const templates = useLoad(loadTemplates, []);
  return (
    <Refreshed load={load} everyMs={10_000}>
      {([labs, grades]) => (
        <>
          <div class="row">
            <h2>{labs.length > 0 ? counted(labs.length, "lab") : "Labs"}</h2>
            <span class="push" />
            <LinkButton kind="primary" icon={Plus} href={href("classes", classId, "new-lab")}>
              New lab
            </LinkButton>
          </div>
          {labs.length === 0 ? (
            <div class="sheet">
              <Empty icon={FlaskConical} title="No labs yet">
                <p>Add a ready-made one below, or write your own.</p>
              </Empty>
            </div>
          ) : (
            <ul class="sheet" aria-label="Labs">
              {labs.map((lab) => (
                <LabRow key={lab.id} lab={lab} grades={grades} onDeleted={load.reload} />
              ))}
            </ul>
          )}
          <h2>Ready-made labs</h2>
          <Loaded load={templates}>
            {(all) => (
              <div class="templates">
                {all.map((template) => (
                  <TemplateCard
                    key={template.name}
                    classId={classId}
                    template={template}
                    added={labs.some((lab) => lab.title === template.title)}
                    onAdded={load.reload}
                  />
                ))}
              </div>
            )}
          </Loaded>
        </>
      )}
    </Refreshed>
  );
}

function LabRow({ lab, grades, onDeleted }: { lab: Schemas["Lab"]; grades: Schemas["Grades"]; onDeleted: () => void }) {
  const submitters = grades.students.filter((row) =>
    row.grades.some((grade) => grade.labId === lab.id && grade.submissions > 0),
  );
  const remove = () => api.DELETE("/labs/{labId}", inLab(lab.id)).then(onDeleted);
  return (
    <li>
      <LabSummary lab={lab}>
        {submitters.length} of {counted(grades.students.length, "student")} submitted
      </LabSummary>
      <LinkButton kind="quiet" icon={Play} href={href("labs", lab.id)}>
        Try
      </LinkButton>
      <LinkButton kind="quiet" icon={Inbox} href={href("labs", lab.id, "submissions")}>
        Submissions
      </LinkButton>
      <LinkButton icon={Pencil} href={href("labs", lab.id, "edit")}>
        Edit
      </LinkButton>
      <DialogButton
        icon={Trash2}
        label={`Delete ${lab.title}`}
        dialog={(close) => (
          <Confirm title={`Delete ${lab.title}?`} action="Delete" onConfirm={remove} onClose={close}>
            The students' work on it and their grades for it will be lost.
          </Confirm>
        )}
      />
    </li>
  );
}

function TemplateCard(props: {
  classId: string;
  template: Schemas["LabTemplate"];
  added: boolean;
  onAdded: () => void;
}) {
  const { classId, template, added, onAdded } = props;
  const adding = useRef(false);
  async function add(event: MouseEvent) {
    // A double click adds one.
    if (adding.current || event.detail > 1) return;
    adding.current = true;
    await api
      .POST("/classes/{classId}/labs", { ...inClass(classId), body: { template: template.name } })
      .then(onAdded, toastError);
    adding.current = false;
  }
  return (
    <article class="template">
      <BoardPicture board={template.board} />
      <h3>{template.title}</h3>
      <div class="row">
        <span class="muted">{counted(template.scenarios.length, "scenario")}</span>
        <Button small icon={added ? Check : Plus} onClick={add}>
          {added ? "Add again" : "Add"}
          <span class="visually-hidden"> {template.title}</span>
        </Button>
      </div>
    </article>
  );
}
