import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { type IncomingHttpHeaders, request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { readLesson } from "../../tools/book/catalogue.ts";
import { undoReset } from "../../tools/learner/store/reset.ts";
import { LIVE_EXERCISES, SECRET_HEADER } from "../shared/live.ts";
import { EXERCISE, PAGE, smallWorkbook } from "../testing/workbook.ts";
import { changeExercise, exerciseFiles } from "./exercises.ts";
import { preview } from "./preview.ts";
import { LARGEST_EXERCISE_KB } from "./requests.ts";

const FOLDER = "01-halve";
const SAVE = `${LIVE_EXERCISES}/${FOLDER}`;

type Sent = Record<string, string | undefined>;

interface Received {
  status?: number;
  headers: IncomingHttpHeaders;
  body: string;
}

/** A server of the test's own, on loopback, over a workbook whose exercise holds "// mine". */
async function serving(allowedHosts: string[] = []) {
  const { root, write } = smallWorkbook();
  write(EXERCISE, "// mine\n");
  const { port, close } = await preview({ root, port: 0, allowedHosts, report: vi.fn() });
  onTestFinished(close);
  const send = (method: string, path: string, all: Sent = {}, body?: string | Buffer) =>
    new Promise<Received>((resolve, reject) => {
      const headers = Object.fromEntries(Object.entries(all).filter(([, value]) => value));
      const sent = request(
        { host: "127.0.0.1", port, method, path, headers, agent: false },
        async (response) =>
          resolve({
            status: response.statusCode,
            headers: response.headers,
            body: await text(response),
          }),
      );
      sent.on("error", reject).end(body);
    });
  const secret = /secret&\S+?;:&\S+?;([\w-]+)/.exec((await send("GET", `/${PAGE}`)).body)?.[1];
  const good = {
    origin: `http://127.0.0.1:${port}`,
    [SECRET_HEADER]: secret,
  };
  const save = (changes: Sent = {}, text = "// new\n", path = SAVE, method = "PUT") =>
    send(
      method,
      path,
      { ...good, ...changes },
      JSON.stringify({ kind: "restore", text, over: "// mine\n" }),
    );
  return {
    root,
    write,
    port,
    secret,
    good,
    send,
    save,
    onDisk: () => readFileSync(join(root, EXERCISE), "utf8"),
  };
}

describe("a request to save, or for a verdict", () => {
  it("is refused unless it is the site's own, for a lesson, and of a fit size", async () => {
    const { root, port, good, save, send, onDisk } = await serving();
    const before = readdirSync(root, { recursive: true });
    const origins = [
      undefined,
      "null",
      "http://example.invalid",
      `http://127.0.0.1:${port + 1}`,
      `http://a.localhost:${port}`,
    ];
    const paths = [
      "",
      "/",
      "/02-none",
      `/${FOLDER}.ts`,
      `/${EXERCISE}`,
      "/../package.json",
      "/..%2fpackage.json",
      `/${FOLDER}/..`,
      "/__proto__",
      "/%",
    ];
    const refused = [
      ...origins.map((origin) => () => save({ origin })),
      ...origins.map((origin) => () => save({ origin }, "x", SAVE, "POST")),
      () => save({ [SECRET_HEADER]: "0".repeat(36) }, "x", SAVE, "POST"),
      ...paths.map((path) => () => save({}, "x", LIVE_EXERCISES + path, "POST")),
      () => save({}, "x".repeat(LARGEST_EXERCISE_KB * 1000 + 1), SAVE, "POST"),
      () => send("POST", SAVE, good, '{"kind":"reset"}'),
      ...[undefined, "short", "0".repeat(36)].map(
        (secret) => () => save({ [SECRET_HEADER]: secret }),
      ),
      ...paths.map((path) => () => save({}, "x", LIVE_EXERCISES + path)),
      ...["POST", "PATCH", "DELETE", "OPTIONS"].map((method) => () => send(method, SAVE, good)),
      ...["x".repeat(LARGEST_EXERCISE_KB * 1000 + 1), "a\0b"].map((body) => () => save({}, body)),
      ...["{", "null", '{"kind":"edit"}'].map((body) => () => send("PUT", SAVE, good, body)),
      () => save({}, "x", `/${EXERCISE}`),
      () => save({ host: "example.invalid", origin: "http://example.invalid" }),
      () => send("GET", LIVE_EXERCISES),
    ];
    for (const [nth, attempt] of refused.entries()) {
      const { status, headers } = await attempt();
      expect([nth, status, headers["access-control-allow-origin"]]).toEqual([nth, 403, undefined]);
    }
    expect([onDisk(), readdirSync(root, { recursive: true })]).toEqual(["// mine\n", before]);
    expect((await save({}, "x".repeat(1e6))).body).toContain(`${LARGEST_EXERCISE_KB} KB`);
    expect((await save({}, "x".repeat(LARGEST_EXERCISE_KB * 1000))).status).toBe(200);
  });

  it("needs the secret of this run, which only a page holds", async () => {
    const [one, other] = [await serving(), await serving()];
    expect((await one.save({ [SECRET_HEADER]: other.secret })).status).toBe(403);
    expect((await one.send("GET", "/live/reload.js")).body).not.toContain(one.secret);
    expect(readFileSync(join(one.root, "site/dist", PAGE), "utf8")).not.toContain(one.secret);
    expect((await one.send("GET", `/${PAGE}`)).headers["x-frame-options"]).toBe("SAMEORIGIN");
  });

  it("may come through a host that was named, and the 403 says how to name one", async () => {
    const { save, send, onDisk } = await serving(["box.invalid"]);
    for (const { status, body } of [
      await send("GET", "/", { host: "other.invalid" }),
      await save({ origin: "https://other.invalid" }),
    ]) {
      expect([status, body]).toEqual([403, expect.stringContaining("npm start -- --allow-host")]);
    }
    expect((await send("GET", "/", { host: "Box.invalid:8080" })).status).toBe(200);
    expect((await save({ origin: "https://box.invalid" })).status).toBe(200);
    expect(onDisk()).toBe("// new\n");
  });

  it("goes only over the text that the page saw, and a replacement can be undone", async () => {
    const { root, save, write, onDisk } = await serving();
    write(EXERCISE, "// theirs\n");
    const { status, body } = await save();
    expect([status, JSON.parse(body)[FOLDER].text, onDisk()]).toEqual([
      409,
      "// theirs\n",
      "// theirs\n",
    ]);
    write(EXERCISE, "// mine\n");
    await save();
    expect(onDisk()).toBe("// new\n");
    undoReset([readLesson(FOLDER, root)], root);
    expect(onDisk()).toBe("// mine\n");
  });
});

describe("an exercise", () => {
  function holding(content?: string | Buffer) {
    const { root, write } = smallWorkbook();
    if (content) write(EXERCISE, content);
    const lesson = readLesson(FOLDER, root);
    const file = () => exerciseFiles([lesson], root)[FOLDER];
    const save = (text: string) =>
      changeExercise(lesson, { kind: "edit", text, over: file().text, id: text, count: 1 }, root);
    return { root, file, save, bytes: (folder = "") => readFileSync(join(root, folder, EXERCISE)) };
  }

  it("keeps its line ends and its byte-order mark, and an edit needs no backup", () => {
    const { root, file, save, bytes } = holding("\ufeffa\r\nb\r\n");
    expect(file()).toMatchObject({ text: "a\nb\n", begun: true });
    save("a\nc\n");
    expect([String(bytes()), existsSync(join(root, ".offside/backups"))]).toEqual([
      "\ufeffa\r\nc\r\n",
      false,
    ]);
  });

  it.each(["utf16le", "latin1"] as const)(
    "in %s is backed up before it becomes UTF-8",
    (encoding) => {
      const old = Buffer.from("// café\n", encoding);
      const { save, bytes } = holding(old);
      save("// thé\n");
      expect([String(bytes()), bytes(".offside/backups/0001")]).toEqual(["// thé\n", old]);
    },
  );

  it("that is missing reads as its starter, and is made by a save", () => {
    const { file, save, bytes } = holding();
    expect(file()).toMatchObject({ text: expect.stringContaining("todo(1)"), begun: false });
    save("a");
    expect(String(bytes())).toBe("a");
  });

  it("that is not text, or is a folder, is left alone", () => {
    const [binary, folder] = [holding("ab\0\0cd"), holding()];
    mkdirSync(join(folder.root, EXERCISE), { recursive: true });
    expect(() => binary.save("a")).toThrow("is not text");
    expect(() => folder.save("a")).toThrow("cannot be read");
    expect(String(binary.bytes())).toBe("ab\0\0cd");
  });
});
