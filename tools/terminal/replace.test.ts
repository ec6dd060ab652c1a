import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { replaceFile } from "./replace.ts";

function folder() {
  const root = fs.mkdtempSync(join(tmpdir(), "offside-"));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  const at = (name: string) => join(root, name);
  fs.writeFileSync(at("file"), "old content");
  return { root, at, read: (name: string) => fs.readFileSync(at(name), "utf8") };
}

/** Replaces `path` in a process of its own, once `setUp` has run there, and gives the error. */
function replaceAfter(setUp: string, path: string): string {
  const script = `
    const fs = require("node:fs");
    const { replaceFile } = require("./replace.ts");
    ${setUp}
    try { replaceFile(process.argv[1], "new and longer content"); }
    catch (error) { console.log(error.code ?? error.message); }`;
  const args = ["-r", "tsx/cjs", "-e", script, path];
  return String(spawnSync(process.execPath, args, { cwd: import.meta.dirname }).stdout).trim();
}

/** The disk takes three bytes of a write in place, and then fails so many times. */
const failing = (times: number) => `
  const { writeSync } = fs;
  let left = ${times};
  fs.writeSync = (fd, bytes, offset, length, position) => {
    if (position === 0) return writeSync(fd, bytes, offset, 3, position);
    if (position > 0 && left-- > 0) throw Object.assign(new Error(), { code: "ENOSPC" });
    return writeSync(fd, bytes, offset, length, position);
  };`;

/** Node cannot reach extended attributes, in one of which Linux keeps the ACL. */
const python = (code: string, path: string) =>
  spawnSync("python3", ["-c", `import os, sys; p = sys.argv[1]; ${code}`, path]);

/** The owner and user 1234 may write, and the group may only read. */
const ACL =
  "0200000001000600ffffffff02000600d204000004000400ffffffff10000600ffffffff20000000ffffffff";

describe.skipIf(process.platform === "win32")("a replaced file", () => {
  it("keeps its mode, and leaves nothing beside it", () => {
    const { root, at, read } = folder();
    fs.chmodSync(at("file"), 0o767);
    replaceFile(at("file"), "new");
    expect([read("file"), fs.statSync(at("file")).mode & 0o777]).toEqual(["new", 0o767]);
    expect(fs.readdirSync(root)).toEqual(["file"]);
  });

  it.runIf(process.getuid?.() === 0)("keeps its owner", () => {
    const { at } = folder();
    fs.chownSync(at("file"), 1234, 5678);
    replaceFile(at("file"), "new");
    expect(fs.statSync(at("file"))).toMatchObject({ uid: 1234, gid: 5678 });
  });

  it.each(["file", "nothing yet"])("is reached through a symbolic link to %s", (target) => {
    const { at, read } = folder();
    fs.symlinkSync(target, at("link"));
    replaceFile(at("link"), "new");
    expect([read(target), fs.readlinkSync(at("link"))]).toEqual(["new", target]);
  });

  it.each(["", "new", "new and longer content"])("is %j under each hard link", (content) => {
    const { root, at, read } = folder();
    fs.linkSync(at("file"), at("twin"));
    replaceFile(at("file"), content);
    expect([read("file"), read("twin")]).toEqual([content, content]);
    expect(fs.readdirSync(root)).toEqual(["file", "twin"]);
  });

  it.for(["with cp", "with no cp"])("keeps its ACL and attributes %s", (how, { skip }) => {
    const { at, read } = folder();
    const set = `os.setxattr(p, "system.posix_acl_access", bytes.fromhex("${ACL}")); os.setxattr(p, "user.tag", b"red")`;
    if (python(set, at("file")).status !== 0) skip("This needs Python, and a disk with ACLs.");
    const list = "print(sorted((name, os.getxattr(p, name)) for name in os.listxattr(p)))";
    const before = String(python(list, at("file")).stdout);
    expect(replaceAfter(how === "with cp" ? "" : 'process.env.PATH = "/none";', at("file"))).toBe(
      "",
    );
    expect(read("file")).toBe("new and longer content");
    expect(String(python(list, at("file")).stdout)).toBe(before);
  });

  it("is the same file where its attributes cannot be copied", () => {
    const { at } = folder();
    const { ino } = fs.statSync(at("file"));
    vi.stubEnv("PATH", at("none"));
    replaceFile(at("file"), "new");
    expect(fs.statSync(at("file"))).toMatchObject({ ino, size: 3 });
  });

  it("is never one that is read-only, though its folder would allow it", () => {
    const { root, at, read } = folder();
    fs.chmodSync(at("file"), 0o444);
    // The superuser may write to anything.
    const isRoot = process.getuid?.() === 0;
    if (isRoot) for (const path of [root, at("file")]) fs.chownSync(path, 1234, 1234);
    const setUp = isRoot ? "process.setgid(1234); process.setuid(1234);" : "";
    expect([replaceAfter(setUp, at("file")), read("file")]).toEqual(["EACCES", "old content"]);
  });

  it("gets its old content back when a write in place fails", () => {
    const { root, at, read } = folder();
    fs.linkSync(at("file"), at("twin"));
    expect([replaceAfter(failing(1), at("file")), read("file")]).toEqual(["ENOSPC", "old content"]);
    expect(fs.readdirSync(root)).toEqual(["file", "twin"]);
  });

  it("leaves its old content beside it when that fails too", () => {
    const { at } = folder();
    fs.linkSync(at("file"), at("twin"));
    const [, kept] = replaceAfter(failing(2), at("file")).split("its old content is in ");
    expect(fs.readFileSync(kept, "utf8")).toBe("old content");
  });

  it("is never a folder", () => {
    expect(() => replaceFile(folder().root, "new")).toThrow("it is a folder");
  });

  it("is whole when a write is cut short, and short output is an error", () => {
    const { root, at, read } = folder();
    const script = `
      require("./output.ts").guardOutput();
      const big = "x".repeat(20000);
      try { require("./replace.ts").replaceFile(process.argv[1], big); }
      catch (error) { console.error(error.code); }
      console.log(big);`;
    const command = 'ulimit -f 8; "$0" -r tsx/cjs -e "$1" "$2" > "$3"';
    const env = { ...process.env, TSX_DISABLE_CACHE: "1" };
    const args = ["-c", command, process.execPath, script, at("file"), at("out")];
    const { status, stderr } = spawnSync("/bin/sh", args, {
      cwd: import.meta.dirname,
      env,
      encoding: "utf8",
    });
    expect(stderr).toBe("EFBIG\nCannot write to standard output: file too large.\n");
    expect([status, read("file")]).toEqual([2, "old content"]);
    expect(fs.readdirSync(root)).toEqual(["file", "out"]);
  });
});
