import { Inbox } from "lucide-preact";
import type { Schemas } from "../../api/types";
import { href } from "../../app/router";
import { LinkButton } from "../../ui/Button";
import { Loaded, useLoad } from "../../ui/Loaded";
import { Empty } from "../../ui/Notice";
import { PageHeading } from "../Heading";
import { Verdict } from "../lab/Marks";
import { counted, Due, formatMoment, SubmissionScore } from "../labels";
import { Refreshed } from "../Refreshed";
import { loadLab, loadStudents, loadSubmissions } from "../requests";
import { Sheet } from "../Sheet";

/** Each student's latest submission to a lab or, given a student, all of theirs. */
export function SubmissionList({ labId, studentId }: { labId: string; studentId: string }) {
  const load = useLoad(() => loadLab(labId), []);
  return <Loaded load={load}>{(lab) => <OfLab lab={lab} studentId={studentId} />}</Loaded>;
}

function OfLab({ lab, studentId }: { lab: Schemas["Lab"]; studentId: string }) {
  const load = useLoad(
    () => Promise.all([loadStudents(lab.classId), loadSubmissions(lab.id, studentId || undefined)]),
    [],
  );
  const chosen = load.value?.[0].find((student) => student.id === studentId);
  return (
    <div class="page classroom">
      <PageHeading title={lab.title} back={{ href: href("classes", lab.classId), label: "Back to the class" }}>
        <p class="facts">
          <Due due={lab.due} />
        </p>
      </PageHeading>
      <div class="row">
        <h2>{studentId ? `Submissions by ${chosen?.name ?? "…"}` : "Each student's latest submission"}</h2>
        <span class="push" />
        {studentId && <LinkButton href={href("labs", lab.id, "submissions")}>Show all students</LinkButton>}
      </div>
      <Refreshed load={load}>
        {([students, submissions]) => (
          <Sheet
            columns={["Student", "Submitted", "Scenarios", "Points"]}
            rows={students.flatMap((student) => {
              const theirs = submissions.filter((submission) => submission.studentId === student.id);
              const shown = studentId ? theirs : theirs.slice(0, 1);
              const earlier = theirs.length - shown.length;
              return shown.map((one) => <Row key={one.id} student={student} submission={one} earlier={earlier} />);
            })}
            empty={<Empty icon={Inbox} title="Nothing is submitted yet" />}
          />
        )}
      </Refreshed>
    </div>
  );
}

function Row(props: { student: Schemas["Student"]; submission: Schemas["Submission"]; earlier: number }) {
  const { student, submission, earlier } = props;
  return (
    <tr>
      <th scope="row">
        {student.name} <small class="muted">{student.number}</small>
      </th>
      <td>{formatMoment(submission.submittedAt)}</td>
      <td>
        <span class="verdicts">
          {submission.results.map((mark, index) => (
            <span key={index} title={mark.name}>
              <Verdict mark={mark} />
            </span>
          ))}
        </span>
      </td>
      <td>
        <SubmissionScore submission={submission} />
      </td>
      <td>
        <div class="row">
          {earlier > 0 && (
            <LinkButton small kind="quiet" href={href("labs", submission.labId, "submissions", student.id)}>
              {counted(earlier, "earlier one")}
            </LinkButton>
          )}
          <LinkButton small href={href("submissions", submission.id)}>
            Open
          </LinkButton>
        </div>
      </td>
    </tr>
  );
}
