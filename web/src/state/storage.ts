// Storage may be blocked, full or damaged. None of that may stop the page.

export function readStored(key: string): string | null {
  try {
    return localStorage.getItem(`tilewright.${key}`);
  } catch {
    return null;
  }
}

/** False if the browser would not keep it. */
export function writeStored(key: string, value: string): boolean {
  try {
    localStorage.setItem(`tilewright.${key}`, value);
    return true;
  } catch {
    return false;
  }
}

export function removeStored(key: string): void {
  try {
    localStorage.removeItem(`tilewright.${key}`);
  } catch {
    // Then it holds nothing either.
  }
}
