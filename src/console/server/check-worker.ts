import { parentPort, workerData } from "node:worker_threads";
import { checkFolder } from "../../check/folder.js";
import { type Diagnostic, locateError, toDiagnostic } from "../../diagnostics/diagnostic.js";
import type { Drafts } from "../protocol.js";
import { permitIn } from "./own-files.js";

const root: string = workerData;

parentPort?.on("message", async (overlay: Drafts) => {
  const diagnostics: Diagnostic[] = await checkFolder(root, { overlay, permit: permitIn(root) }).catch((error) => [
    toDiagnostic(locateError(error, {}, "check-failed"), "error"),
  ]);
  parentPort?.postMessage(diagnostics);
});
