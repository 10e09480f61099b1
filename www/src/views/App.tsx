import type { ComponentType, JSX } from "preact";
import { FileHost } from "../files";
import { route, type ViewName } from "../state/route";
import { Explore } from "./explore/Explore";
import { Masthead } from "./Masthead";
import { Notices } from "./Notices";
import "./app.css";

/** Each view draws one `<main>`. All but Explore load when they are wanted. */
const VIEWS: Partial<Record<ViewName, ComponentType>> = {
  explore: Explore,
};

export function App(): JSX.Element {
  const Current = VIEWS[route.value.view] ?? Explore;
  return (
    <>
      <Masthead />
      <Current />
      <Notices />
      <FileHost />
    </>
  );
}
