/** A stand-in for localStorage. As in a browser, its items are its own properties. */
export function storageOf(items: Record<string, string> = {}): Storage {
  const methods = {
    getItem: (key: string): string | null => items[key] ?? null,
    setItem: (key: string, value: string): unknown => Object.assign(items, { [key]: value }),
    removeItem: (key: string): boolean => delete items[key],
  };
  return Object.setPrototypeOf(items, methods);
}
