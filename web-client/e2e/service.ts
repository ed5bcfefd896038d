import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");

export interface Service {
  url: string;
  stop(): Promise<void>;
}

/** Starts the real service as a user would, on a free port of loopback and with no data. */
export async function startService(environment: Record<string, string>): Promise<Service> {
  const data = mkdtempSync(join(tmpdir(), "sh32sim-"));
  const launcher = process.env.SH32SIM_LAUNCHER ?? join(ROOT, "sh32sim");
  const child = spawn(launcher, ["serve", "--port", "0", "--data-dir", data], {
    // It is gone before optimised code would repay the compiling.
    env: { JDK_JAVA_OPTIONS: "-XX:TieredStopAtLevel=1", ...process.env, ...environment },
  });
  const exited = once(child, "exit");
  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    const read = (chunk: Buffer) => {
      output += chunk;
      const found = /listening on (\S+)\s/.exec(output)?.[1];
      if (found) resolve(found);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    exited.then(() => reject(new Error(`The service did not start:\n${output}`)), reject);
  });
  return {
    url,
    async stop() {
      child.kill();
      await exited;
      rmSync(data, { recursive: true, force: true });
    },
  };
}
