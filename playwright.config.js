import { defineConfig } from "@playwright/test";
import { CHROMIUM_FLAGS, findBrowser } from "./scripts/find-browser.js";

const port = Number(process.env.PORT ?? 4174);
// Under a sub-path, as on most static hosts.
const baseURL = `http://127.0.0.1:${port}/course/knapsack/`;

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 1366, height: 768 },
    permissions: ["clipboard-read", "clipboard-write"],
    serviceWorkers: "block",
    launchOptions: { executablePath: findBrowser("chromium"), args: CHROMIUM_FLAGS },
  },
  webServer: {
    // On a port of its own, so that it can run beside `make serve`.
    command: `npx vite preview --base /course/knapsack/ --port ${port} --strictPort --bypass-lock`,
    url: baseURL,
  },
});
