import { useSignal } from "@preact/signals";
import { SearchX } from "lucide-preact";
import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Schemas } from "../../api/types";
import { href } from "../../app/router";
import { BoardTile } from "../../board/BoardTile";
import { useLoad } from "../../ui/Loaded";
import { Empty, type Tone } from "../../ui/Notice";
import { SearchBox } from "../../ui/SearchBox";
import { words } from "../../util/format";
import { GradeScore, gradeOf } from "../labels";
import { Refreshed, useRefresh } from "../Refreshed";
import { loadBoards, loadGrades, loadLabs } from "../requests";
import { NoStudents } from "./StudentTable";

const STATE_TONES: Partial<Record<Schemas["State"], Tone>> = {
  running: "success",
  paused: "warning",
  exited: "info",
  "locked-up": "error",
  failed: "error",
};

/** Every student's board. One request finds them all, and only those in sight are streamed. */
export function BoardGrid({ classId }: { classId: string }) {
  const boards = useLoad(() => loadBoards(classId), []);
  const context = useLoad(() => Promise.all([loadLabs(classId), loadGrades(classId)]), []);
  useRefresh(context, 10_000);
  const [labs, grades] = context.value ?? [];
  const search = useSignal("");
  const isWanted = ({ student: { name, number = "" } }: Schemas["StudentBoard"]) =>
    `${name} ${number}`.toLowerCase().includes(search.value.trim().toLowerCase());

  return (
    <Refreshed load={boards} everyMs={2000}>
      {(all) =>
        all.length === 0 ? (
          <NoStudents />
        ) : (
          <>
            <div class="row">
              <h2>
                {all.filter((board) => board.instanceId).length} of {all.length} on
              </h2>
              <span class="muted">Choose a board to watch it, or to fork it.</span>
              <SearchBox label="Find a student" text={search} />
            </div>
            {!all.some(isWanted) && <Empty icon={SearchX} title="No student matches" />}
            <div class="board-grid">
              {all.filter(isWanted).map((board) => (
                <Seat
                  key={board.student.id}
                  classId={classId}
                  board={board}
                  lab={labs?.find((lab) => lab.id === board.labId)}
                  grade={grades && gradeOf(grades, board.student.id, board.labId)}
                />
              ))}
            </div>
          </>
        )
      }
    </Refreshed>
  );
}

interface SeatProps {
  classId: string;
  board: Schemas["StudentBoard"];
  lab?: Schemas["Lab"];
  grade?: Schemas["Grade"];
}

function Seat({ classId, board: { student, instanceId, status }, lab, grade }: SeatProps) {
  const seat = useRef<HTMLAnchorElement>(null);
  const inSight = useInSight(seat);
  return (
    <a ref={seat} class="seat" data-on={Boolean(instanceId)} href={href("classes", classId, "watch", student.id)}>
      <div class="row">
        <h3 class="clipped" title={student.name}>
          {student.name}
        </h3>
        <span class="badge" data-tone={status && STATE_TONES[status.state]}>
          {words(status?.state ?? "off")}
        </span>
      </div>
      <div aria-hidden="true">
        <BoardTile instanceId={inSight ? instanceId : undefined} board={lab?.board} />
      </div>
      <div class="row">
        <span class="clipped muted">{lab?.title ?? (student.joined ? "No lab opened" : "Not yet joined")}</span>
        {lab && <GradeScore grade={grade} maxPoints={lab.maxPoints} />}
      </div>
    </a>
  );
}

/** Whether an element is scrolled into view, in a tab that can be seen. */
function useInSight(element: RefObject<Element | null>): boolean {
  const inSight = useSignal(false);
  useEffect(() => {
    let intersects = false;
    const update = () => {
      inSight.value = intersects && !document.hidden;
    };
    const observer = new IntersectionObserver((entries) => {
      intersects = entries.at(-1)?.isIntersecting ?? false;
      update();
    });
    if (element.current) observer.observe(element.current);
    document.addEventListener("visibilitychange", update);
    return () => {
      observer.disconnect();
      document.removeEventListener("visibilitychange", update);
    };
  }, []);
  return inSight.value;
}
