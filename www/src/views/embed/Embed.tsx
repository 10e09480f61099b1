import type { JSX } from "preact";
import { PlayerCard } from "../../player/Stage";
import { stageOf } from "../../player/scene";
import { playback } from "../../state/explore";
import { hashOf, linkFault, route } from "../../state/route";
import { LivePicture } from "../explore/Explore";
import { readLoop } from "./loop";
import "./embed.css";

/** The picture and the player alone, for a frame in somebody else's page. */
export function Embed(): JSX.Element {
  const {
    settings: [setting],
    link,
  } = route.value;
  const loop = setting === undefined ? undefined : readLoop(setting);
  const staged = stageOf(playback);
  return (
    <main class="embed">
      <h1 class="unseen">Knapsack Playground</h1>
      {setting !== undefined && !loop && (
        <p role="alert" class="banner problem">
          The address says “{setting}” where a range of steps such as loop-1-7 belongs, so this does
          not loop.
        </p>
      )}
      {linkFault.value ? (
        <p role="alert" class="banner problem">
          {linkFault.value}
        </p>
      ) : (
        <>
          <LivePicture staged={staged} />
          <PlayerCard playback={playback} staged={staged} loop={loop} />
        </>
      )}
      <a href={hashOf({ view: "explore", settings: [], link })} target="_blank" rel="noopener">
        Open in Knapsack Playground
      </a>
    </main>
  );
}
