import { createHash } from "node:crypto";
import { readSaved, readText } from "../../book/files.ts";
import { toStarter } from "../../book/starter.ts";

/** The start of the SHA-256 of each released starter. A release adds its own. */
const RELEASED_STARTERS = [
  // a696bf8
  "34eefa9c7d642f6a",
  "4d3ce2a2ad83373a",
  "b9a0b907a7f971ca",
  "3af7950833ab4f43",
  "f5e8e5292b853a4a",
  "3940375443a853c7",
  "51836193532b6f1c",
  "317968872941fbdd",
  "45acbcdec314adba",
  "4fcfa45f840a130e",
  "4ffda0805c93569e",
  "aa1a25d9ea0e652c",
  "3f0773f43ac8296d",
  "11240f6176ae4fa5",
  "aa6a631a40aecbeb",
  // 361b652
  "9a6fa05d6705f6ad",
  "66aba1df3145c5ef",
  "31b95b95597fc8ac",
  "a814f9b589d429ac",
  "e8412da9446cb98b",
  "6e772dcaba234a04",
  "b8ffab3323c6db77",
  "1413cf28f7fafe35",
  "bb1a80bf384dc0bd",
  "a50150a998195598",
  "ff900aab2595539f",
  "3d1ad60de376d377",
  "ccc3a14a3a355a3d",
  "c09ab1cbe8022d4f",
  "9def8a1ca89e7ead",
  "1319e5dc176b591e",
  "3ee51b3bdf14bf08",
  "02511f01da0a95c6",
  "9c97d04f34beb998",
  // b741cc5
  "f8856af5cfe3cb3e",
  "db8d8ca51138de9b",
  "a747d6da0163e275",
  "a75a1f7eb8c4bacf",
  "37a405745f44b595",
  "b75ba63916eaee57",
  "a4817a766425cb94",
  "709afe71b39f6c1c",
  "6f4605fd51ddb039",
  "fb2f71e15b301e5b",
  "d44d15fc35339988",
  "c700103329cf8df1",
];

const fingerprint = (text: string): string =>
  createHash("sha256").update(text).digest("hex").slice(0, 16);

/** Is the text the exercise's starter, be it this version's or an earlier one's? */
export function isStarter(text: string, exercise: string, root: string): boolean {
  if (RELEASED_STARTERS.includes(fingerprint(text))) return true;
  const solution = exercise.replace("exercises/", "solutions/");
  return text === toStarter(readText(solution, root), solution);
}

/** Is the exercise there, and more than a starter? Line ends and encoding do not count. */
export function isWork(exercise: string, root: string): boolean {
  const text = readSaved(exercise, root);
  return text !== undefined && !isStarter(text, exercise, root);
}
