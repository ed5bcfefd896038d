import { CloudAlert, CloudCheck, CloudUpload } from "lucide-preact";
import type { Schemas } from "../../api/types";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { Compare } from "./Compare";
import type { WorkSaver } from "./WorkSaver";

export function SaveStatus({ saver }: { saver: WorkSaver }) {
  const [Icon, text] =
    saver.failure.value || saver.conflict.value
      ? [CloudAlert, "Not saved"]
      : saver.unsaved.value
        ? [CloudUpload, "Saving"]
        : [CloudCheck, "Saved"];
  return (
    <span class="row muted save-status">
      <Icon />
      {text}
    </span>
  );
}

interface Props {
  saver: WorkSaver;
  /** Those in the editor. */
  files: Schemas["Sources"];
  onRestore: (files: Schemas["Sources"]) => void;
}

export function SaveNotices({ saver, files, onRestore }: Props) {
  const conflict = saver.conflict.value;
  const [leftOver] = saver.copies.leftOver.value;
  const conflictChoice = conflict && (
    <>
      <Compare own={files} other={conflict.files} otherTitle="Saved elsewhere" />
      <Button small onClick={() => saver.take(conflict)}>
        Take the other version
      </Button>
      <Button small onClick={() => saver.overrule(conflict)}>
        Keep this version
      </Button>
    </>
  );
  const leftOverChoice = leftOver && (
    <>
      <Compare own={files} other={leftOver.files} otherTitle="Never saved" />
      <Button small onClick={() => saver.copies.drop(leftOver)}>
        Discard them
      </Button>
      <Button
        small
        kind="primary"
        onClick={() => {
          onRestore(leftOver.files);
          saver.copies.drop(leftOver);
        }}
      >
        Restore them
      </Button>
    </>
  );
  return (
    <>
      {saver.failure.value && (
        <Notice tone="error">Your latest changes are only in this browser. {saver.failure.value}</Notice>
      )}
      {conflictChoice && (
        <Notice tone="error" action={conflictChoice}>
          Other code was saved for this lab in another tab or on another computer. Choose which version to keep.
        </Notice>
      )}
      {leftOverChoice && (
        <Notice tone="warning" action={leftOverChoice}>
          This browser has changes of yours that never reached the service.
        </Notice>
      )}
    </>
  );
}
