import "./Workspace.css";
import type { ComponentChildren } from "preact";
import { useCallback } from "preact/hooks";
import { BoardPanel } from "../board/BoardPanel";
import { EditorPanel } from "../editor/EditorPanel";
import { importFiles } from "../project/importFiles";
import { DropZone } from "../ui/DropZone";
import { Split } from "../ui/Split";
import { toast, toastError } from "../ui/toast";
import { Controls } from "./Controls";
import { Dock } from "./Dock";
import { Readout } from "./Readout";
import type { Workbench } from "./Workbench";

interface Props {
  bench: Workbench;
  /** A panel left of the editor, such as a lab's task. */
  side?: ComponentChildren;
}

/** The editor, the board and the instruments. It fills what room it is given. */
export function Workspace({ bench, side }: Props) {
  const { watching, fixedBoard } = bench.options;
  const takeFiles = useCallback(
    async (files: File[]) => {
      try {
        const imported = await importFiles(files);
        const before = bench.project.peek();
        const after = imported(before);
        if (fixedBoard && after.board !== before.board) toast("info", "The lab sets the board, so it stays as it is.");
        bench.change(() => (fixedBoard ? { ...after, board: before.board } : after));
        if (after.image !== before.image) await bench.run();
      } catch (error) {
        toastError(error);
      }
    },
    [bench, fixedBoard],
  );

  const panes = (
    <Split label="Editor width" direction="row" initial={41}>
      <EditorPanel bench={bench} onFiles={takeFiles} />
      <Split label="Board height" direction="column" initial={62}>
        <BoardPanel bench={bench} />
        <Dock bench={bench} />
      </Split>
    </Split>
  );
  return (
    <div class="workspace fill">
      <div class="toolbar">
        {!watching && <Controls bench={bench} />}
        <Readout bench={bench} />
      </div>
      {side ? (
        <Split label="Side panel width" direction="row" initial={23}>
          {side}
          {panes}
        </Split>
      ) : (
        panes
      )}
      {!watching && <DropZone title="Drop an image, C files or a board file" onFiles={takeFiles} />}
    </div>
  );
}
