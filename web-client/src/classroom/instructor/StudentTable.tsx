import { FileUp, KeyRound, UserMinus, Users } from "lucide-preact";
import { api, body } from "../../api/client";
import type { Schemas } from "../../api/types";
import { Confirm } from "../../ui/Dialog";
import { useLoad } from "../../ui/Loaded";
import { Empty } from "../../ui/Notice";
import { DialogButton } from "../DialogButton";
import { counted } from "../labels";
import { Refreshed } from "../Refreshed";
import { loadStudents } from "../requests";
import { Sheet } from "../Sheet";
import { Handout, keepCodes, withCode } from "./Handout";
import { RosterImport } from "./RosterImport";

export function StudentTable({ classId }: { classId: string }) {
  const load = useLoad(() => loadStudents(classId), []);
  return (
    <Refreshed load={load}>
      {(students) => (
        <>
          <div class="row">
            <h2>{students.length > 0 ? counted(students.length, "student") : "Students"}</h2>
            <span class="push" />
            <DialogButton
              kind="primary"
              icon={FileUp}
              dialog={(close) => <RosterImport classId={classId} onImported={load.reload} onClose={close} />}
            >
              Import a roster
            </DialogButton>
          </div>
          <Handout students={students} />
          <Sheet
            columns={["Name", "Number", "Email", "Status", "Personal code"]}
            rows={students.map((student) => (
              <StudentRow key={student.id} classId={classId} student={student} onChange={load.reload} />
            ))}
            empty={<NoStudents />}
          />
        </>
      )}
    </Refreshed>
  );
}

export const NoStudents = () => (
  <Empty icon={Users} title="No students yet">
    <p>Show them the class's code with Invite, or import a roster and hand out personal codes.</p>
  </Empty>
);

function StudentRow(props: { classId: string; student: Schemas["Student"]; onChange: () => void }) {
  const { id, name, number, email, joined, personalCode } = withCode(props.student);
  const place = { params: { path: { classId: props.classId, studentId: id } } };
  async function replaceCode() {
    keepCodes([await body(api.POST("/classes/{classId}/students/{studentId}/code", place))]);
    props.onChange();
  }
  const remove = () => api.DELETE("/classes/{classId}/students/{studentId}", place).then(props.onChange);
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>{number}</td>
      <td>{email}</td>
      <td>
        <span class="badge" data-tone={joined ? "success" : undefined}>
          {joined ? "Joined" : "Not yet joined"}
        </span>
      </td>
      <td>{personalCode ? <code class="personal-code">{personalCode}</code> : <span class="muted">Not shown</span>}</td>
      <td>
        <div class="row">
          <DialogButton
            icon={KeyRound}
            label={`New code for ${name}`}
            dialog={(close) => (
              <Confirm title={`Give ${name} a new code?`} action="New code" onConfirm={replaceCode} onClose={close}>
                The old code stops working, and whoever used it is signed out. The work and the grades stay.
              </Confirm>
            )}
          />
          <DialogButton
            icon={UserMinus}
            label={`Remove ${name}`}
            dialog={(close) => (
              <Confirm title={`Remove ${name}?`} action="Remove" onConfirm={remove} onClose={close}>
                Their work and their grades will be lost.
              </Confirm>
            )}
          />
        </div>
      </td>
    </tr>
  );
}
