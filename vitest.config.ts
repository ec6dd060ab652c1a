import { defineConfig } from "vitest/config";

/** With this cache, which Vitest 5 has on, one run can be served the code of another. */
const uncached = { fsModuleCache: false };

export default defineConfig({
  test: {
    // Most tests wait on a process of their own, so the spare core that Vitest keeps would idle.
    maxWorkers: "100%",
    projects: [
      { test: { ...uncached, name: "lessons", include: ["lessons/*/lesson*.test.ts"] } },
      {
        test: {
          ...uncached,
          name: "workbook",
          include: ["{library,site,solutions,tools}/**/*.test.ts"],
          exclude: ["**/*.browser.test.ts", "**/*.install.test.ts"],
          testTimeout: 60_000,
          // One process serves many files, so the libraries load once. Each test is cleaned up after.
          isolate: false,
          restoreMocks: true,
          unstubEnvs: true,
          unstubGlobals: true,
          // No test goes online, and where this is set, each Node process starts by reading them all.
          env: { NODE_EXTRA_CA_CERTS: "" },
        },
      },
    ],
  },
});
