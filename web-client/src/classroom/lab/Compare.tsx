import type { Schemas } from "../../api/types";
import { Dialog } from "../../ui/Dialog";
import { DialogButton } from "../DialogButton";

interface Props {
  own: Schemas["Sources"];
  other: Schemas["Sources"];
  otherTitle: string;
}

/** A button that shows two versions of the work side by side, to choose between or to copy from. */
export function Compare({ own, other, otherTitle }: Props) {
  const differing = Object.keys({ ...own, ...other }).filter((name) => own[name] !== other[name]);
  const dialog = (close: () => void) => (
    <Dialog wide title="Compare the versions" onClose={close}>
      <div class="stack">
        <p>Lines that only one version has are marked. To keep some of each, copy them into the editor.</p>
        {differing.map((name) => (
          <div key={name} class="versions">
            <Version title={`In the editor: ${name}`} text={own[name]} beside={other[name]} />
            <Version title={`${otherTitle}: ${name}`} text={other[name]} beside={own[name]} />
          </div>
        ))}
      </div>
    </Dialog>
  );
  return (
    <DialogButton small dialog={dialog}>
      Compare
    </DialogButton>
  );
}

function Version({ title, text, beside }: { title: string; text?: string; beside?: string }) {
  const shared = new Set(beside?.split("\n"));
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {text === undefined ? (
        <p class="muted">It has no such file.</p>
      ) : (
        <pre>{text.split("\n").map((line, at) => [shared.has(line) ? line : <mark key={at}>{line}</mark>, "\n"])}</pre>
      )}
    </section>
  );
}
