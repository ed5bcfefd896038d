import "./BoardPicture.css";
import { type LucideIcon, SquareTerminal } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { PartRow } from "./Part";
import { posedParts } from "./posed";

/** The devices of a board file or, if it has none, a chip with a sign on it. */
export function BoardPicture({ board, sign: Sign = SquareTerminal }: { board?: string; sign?: LucideIcon }) {
  const parts = useMemo(() => posedParts(board), [board]);
  return (
    <div class="bench-top board-picture" aria-hidden="true">
      {parts.length > 0 ? (
        <PartRow parts={parts} />
      ) : (
        <span class="signed-chip">
          <Sign />
        </span>
      )}
    </div>
  );
}
