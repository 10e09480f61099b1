import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Editor } from "../../editor/Editor";
import { EXAMPLES } from "../../examples";
import { pickFile } from "../../files";
import { METHODS } from "../../methods";
import { openScenario, scenario } from "../../state/document";
import { lazy } from "../../ui/lazy";
import { Menu, MenuItem } from "../../ui/Menu";
import { capitalised } from "../../ui/names";

const RandomDialog = lazy(async () => (await import("../../random/RandomDialog")).RandomDialog);

/** The instance: where it comes from, and its table. */
export function InstanceCard(): JSX.Element {
  const [random, setRandom] = useState(false);
  return (
    <section class="card instance" aria-label="Instance">
      <h2>{scenario.value.instance.title ?? "Instance"}</h2>
      <div class="row">
        <Menu label="Examples">
          {EXAMPLES.map(({ id, shows, scenario }) => (
            <MenuItem
              key={id}
              label={`${capitalised(METHODS[scenario.method].name)}: ${scenario.instance.title}`}
              note={capitalised(shows)}
              onClick={() => openScenario(scenario)}
            />
          ))}
        </Menu>
        <button type="button" onClick={pickFile}>
          Open file
        </button>
        <button type="button" onClick={() => setRandom(true)}>
          Random
        </button>
      </div>
      <Editor />
      {random && <RandomDialog onClose={() => setRandom(false)} />}
    </section>
  );
}
