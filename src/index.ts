export {
  compile,
  createEngine,
  type Engine,
  type EngineOptions,
  type RenderFunction,
  render,
} from "./compiler/engine.js";
export { CuecardError, type Diagnostic } from "./diagnostics/diagnostic.js";
export { formatDiagnostic } from "./diagnostics/format.js";
export type { Mode } from "./markup/escape.js";
export {
  type CustomHelper,
  defineHelper,
  type HandlebarsOptions,
  type Helper,
  type HelperCall,
} from "./runtime/helper.js";
export type { Limits } from "./runtime/limits.js";
export type { RenderOptions } from "./runtime/run.js";
export { SafeString } from "./values/rich.js";
