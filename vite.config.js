import { fileURLToPath } from "node:url";
import preact from "@preact/preset-vite";
import { defineConfig } from "vite";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here("www"),
  // Relative addresses, so that the site works under any sub-path.
  base: "./",
  plugins: [preact()],
  resolve: {
    alias: [
      { find: /^@wasm$/, replacement: here("pkg/knapsack_playground.js") },
      { find: /^@wasm-core$/, replacement: here("target/pkg-core/knapsack_playground.js") },
      { find: /^@wasm\//, replacement: here("pkg/") },
      { find: /^@wasm-core\//, replacement: here("target/pkg-core/") },
    ],
  },
  build: { outDir: here("dist"), emptyOutDir: true },
  server: { host: "127.0.0.1", fs: { allow: [here(".")] } },
  preview: { host: "127.0.0.1", port: Number(process.env.PORT ?? 4173) },
});
