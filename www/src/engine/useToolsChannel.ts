import { useEffect, useMemo } from "preact/hooks";
import { newToolsChannel } from ".";

/** A component's own worker, which ends with it. */
export function useToolsChannel(): ReturnType<typeof newToolsChannel> {
  const channel = useMemo(newToolsChannel, []);
  useEffect(() => () => channel.end(), []);
  return channel;
}
