import "./App.css";
import { Bug, Compass } from "lucide-preact";
import { useErrorBoundary } from "preact/hooks";
import { apiKey, messageOf } from "../api/client";
import { Gallery } from "../gallery/Gallery";
import { SignIn } from "../session/SignIn";
import { loadSession, session } from "../session/session";
import { Button, LinkButton } from "../ui/Button";
import { Loaded, useLoad } from "../ui/Loaded";
import { Empty } from "../ui/Notice";
import { Toasts } from "../ui/Toasts";
import { ExamplePage, ProjectPage, SharedPage } from "../workspace/ProjectPage";
import { Header } from "./Header";
import { href, route } from "./router";

export function App() {
  const known = useLoad(loadSession, [apiKey.value]);
  return (
    <>
      <Header />
      <main class="fill">
        <Loaded load={known}>
          {() => (session.value?.caller ? <Page key={route.value.join("/")} /> : <SignIn />)}
        </Loaded>
      </main>
      <Toasts />
    </>
  );
}

function Page() {
  const [crash] = useErrorBoundary(reportError);
  if (crash) {
    return (
      <Empty icon={Bug} title="This page has a fault">
        <p role="alert">{messageOf(crash)}</p>
        <Button onClick={() => location.reload()}>Reload</Button>
      </Empty>
    );
  }
  const [section, name = ""] = route.value;
  switch (section) {
    case undefined:
      return <Gallery />;
    case "examples":
      return <ExamplePage name={name} />;
    case "projects":
      return <ProjectPage id={name} />;
    case "shared":
      return <SharedPage packed={name} />;
    case "classes":
    case "join":
    case "labs":
    case "submissions":
      return <ClassroomPage />;
    default:
      return (
        <Empty icon={Compass} title="There is no such page">
          <LinkButton href={href()}>See the examples</LinkButton>
        </Empty>
      );
  }
}

/** Fetched apart, so that the playground does not wait for it. */
function ClassroomPage() {
  const load = useLoad(() => import("../classroom/Classroom"), []);
  // A browser remembers that a script failed, and after an upgrade the service no longer has it.
  const retry = {
    error: load.error && "The service does not answer, or has been upgraded since this page was opened.",
    reload: () => location.reload(),
  };
  return <Loaded load={{ ...load, ...retry }}>{({ Classroom }) => <Classroom />}</Loaded>;
}
