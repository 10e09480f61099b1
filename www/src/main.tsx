import { render } from "preact";
import "./styles/base.css";
import { followDocument } from "./state/explore";
import { followAddress } from "./state/route";
import { App } from "./views/App";

// The link comes first, so that nothing else is solved or shown in its place.
followAddress().then(() => {
  followDocument();
  render(<App />, document.getElementById("app") ?? document.body);
});
