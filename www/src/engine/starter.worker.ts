// The small build, for the first screen.
import init, * as wasm from "@wasm-starter";
import { runsOf } from "./runs";
import { serve } from "./serve";

const api = { ...wasm, ...runsOf(wasm.Run) };

export type StarterApi = typeof api;

serve(api, (bytes) => init({ module_or_path: bytes }));
