import type { JSX } from "preact";
import { route, type ViewName } from "../state/route";
import { capitalised } from "../ui/names";
import { share } from "./share";

const LINKED: ViewName[] = ["explore", "compare", "lessons", "experiments"];

export function Masthead(): JSX.Element {
  return (
    <header class="masthead">
      <h1>Knapsack Playground</h1>
      <nav aria-label="Views">
        {LINKED.map((view) => (
          <a
            key={view}
            href={`#${view}`}
            aria-current={route.value.view === view ? "page" : undefined}
          >
            {capitalised(view)}
          </a>
        ))}
      </nav>
      <div class="actions row">
        <button type="button" class="primary" onClick={share}>
          Share
        </button>
      </div>
    </header>
  );
}
