import "./Gallery.css";
import { useSignal } from "@preact/signals";
import { SearchX } from "lucide-preact";
import type { Schemas } from "../api/types";
import { navigate, useTitle } from "../app/router";
import { loadExamples } from "../project/catalogue";
import { importFiles } from "../project/importFiles";
import { addProject } from "../project/shelf";
import { Button } from "../ui/Button";
import { DropZone } from "../ui/DropZone";
import { Loaded, useLoad } from "../ui/Loaded";
import { Empty } from "../ui/Notice";
import { SearchBox } from "../ui/SearchBox";
import { toastError } from "../ui/toast";
import { ExampleCard } from "./ExampleCard";
import { Hero } from "./Hero";
import { Shelf } from "./Shelf";

async function openFiles(files: File[]) {
  try {
    const imported = await importFiles(files);
    const project = imported({ name: "", files: {}, board: "" });
    navigate(addProject({ ...project, name: project.image?.name ?? files[0]?.name ?? "" }));
  } catch (error) {
    toastError(error);
  }
}

export function Gallery() {
  useTitle("Playground");
  const examples = useLoad(loadExamples, []);
  return (
    <div class="page gallery">
      <Hero examples={examples.value} onFiles={openFiles} />
      <Shelf />
      <Loaded load={examples}>{(all) => <Examples all={all} />}</Loaded>
      <DropZone title="Drop an ELF, HEX, S-record or binary image, or C files" onFiles={openFiles} />
    </div>
  );
}

function Examples({ all }: { all: Schemas["Example"][] }) {
  const search = useSignal("");
  const topic = useSignal<string | undefined>(undefined);
  const terms = search.value.toLowerCase().split(/\s+/);
  const shown = all.filter(
    (example) =>
      (topic.value ?? example.topic) === example.topic &&
      terms.every((term) =>
        `${example.name} ${example.title} ${example.topic} ${example.description}`.toLowerCase().includes(term),
      ),
  );
  return (
    <section class="stack">
      <div class="row">
        <h2>Examples</h2>
        <SearchBox label="Search the examples" placeholder="Search, such as PWM" text={search} />
      </div>
      <div class="row topics">
        {[undefined, ...new Set(all.map((example) => example.topic))].map((name) => (
          <Button
            key={name}
            small
            aria-pressed={topic.value === name}
            onClick={() => {
              topic.value = name;
            }}
          >
            {name ?? "All"}
          </Button>
        ))}
      </div>
      {shown.length === 0 && <Empty icon={SearchX} title="No example matches" />}
      <div class="cards">
        {shown.map((example) => (
          <ExampleCard key={example.name} example={example} />
        ))}
      </div>
    </section>
  );
}
