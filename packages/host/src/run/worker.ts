import { useCodeCache } from "../code-cache.ts";

// Only the main thread saves, since a worker is ended without notice.
useCodeCache({ saves: false });
void import("./worker-loop.ts");
