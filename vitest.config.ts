import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      { test: { name: "lessons", include: ["lessons/*/lesson*.test.ts"] } },
      {
        test: {
          name: "workbook",
          include: ["{site,solutions,tools}/**/*.test.ts"],
          exclude: ["**/*.browser.test.ts", "**/*.install.test.ts"],
          testTimeout: 60_000,
        },
      },
    ],
  },
});
