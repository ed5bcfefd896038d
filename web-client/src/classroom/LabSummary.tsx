import type { ComponentChildren } from "preact";
import type { Schemas } from "../api/types";
import { BoardPicture } from "../board/BoardPicture";
import { counted, Due } from "./labels";

/** The start of a lab's row in a list. The children say how far it has come. */
export function LabSummary({ lab, children }: { lab: Schemas["Lab"]; children: ComponentChildren }) {
  return (
    <>
      <BoardPicture board={lab.board} />
      <div class="lab-summary">
        <h3>{lab.title}</h3>
        <p class="facts">
          <Due due={lab.due} />
          <span>{counted(lab.maxPoints, "point")}</span>
          <span>{children}</span>
        </p>
      </div>
    </>
  );
}
