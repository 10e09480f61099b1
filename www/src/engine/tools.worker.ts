// The whole library: every method at full speed, the file readers and the experiments.
import init, * as wasm from "@wasm";
import { runsOf } from "./runs";
import { serve } from "./serve";

const api = { ...wasm, ...runsOf(wasm.Run) };

export type ToolsApi = typeof api;

serve(api, (bytes) => init({ module_or_path: bytes }));
