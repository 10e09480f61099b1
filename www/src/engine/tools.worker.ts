// The whole library, with the file readers and the experiments.
import init, * as wasm from "@wasm";
import { serve } from "./serve";

export type ToolsApi = typeof wasm;

serve(wasm, (bytes) => init({ module_or_path: bytes }));
