import fc from "fast-check";
import { beforeEach } from "vitest";

const countRunning = (task) =>
  task.tasks ? task.tasks.reduce((sum, inner) => sum + countRunning(inner), 0) : Number(task.mode === "run");

// The tests of a file share its time.
beforeEach(({ task }) =>
  fc.configureGlobal({ interruptAfterTimeLimit: (Number(process.env.FUZZ_SECONDS) * 1000) / countRunning(task.file) }),
);
