import toolsWasm from "@wasm/knapsack_playground_bg.wasm?url";
import coreWasm from "@wasm-core/knapsack_playground_bg.wasm?url";
import { Channel } from "./channel";
import type { CoreApi } from "./core.worker";
import CoreWorker from "./core.worker?worker";
import type { ToolsApi } from "./tools.worker";
import ToolsWorker from "./tools.worker?worker";

export { Abandoned, type Control, messageOf, Refusal } from "./channel";
export type { RunSummary } from "./core.worker";
export type CoreChannel = Channel<CoreApi>;
export type ToolsChannel = Channel<ToolsApi>;

/** One download for every worker. A failed one is tried again. */
function downloadOnce(address: string): () => Promise<ArrayBuffer> {
  let bytes: Promise<ArrayBuffer> | undefined;
  const download = async (): Promise<ArrayBuffer> => {
    try {
      const response = await fetch(address);
      if (!response.ok) throw new Error(`status ${response.status}`);
      return await response.arrayBuffer();
    } catch (error) {
      bytes = undefined;
      throw error;
    }
  };
  return () => {
    bytes ??= download();
    return bytes;
  };
}

const coreBytes = downloadOnce(coreWasm);
const toolsBytes = downloadOnce(toolsWasm);

/** A worker of one's own, for solving. */
export const newCoreChannel = (): CoreChannel => new Channel(() => new CoreWorker(), coreBytes);

/** A worker of one's own with the whole library, which is downloaded when first called. */
export const newToolsChannel = (): ToolsChannel => new Channel(() => new ToolsWorker(), toolsBytes);

/** For calls that never search, such as links and generators, so that none waits behind one. */
export const quick = newCoreChannel();

/** For reading and writing files. */
export const tools = newToolsChannel();
