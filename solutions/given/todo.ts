/** Stands where your code goes. Delete the call when you write that step. */
export function todo(step: number): never {
  const error = new Error(`Step ${step} is not written yet.`);
  throw Object.assign(error, { name: "NotWritten", step });
}
