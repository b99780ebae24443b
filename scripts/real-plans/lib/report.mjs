/** @type {(message: string) => never} */
export function stop(message) {
  console.error(message);
  process.exit(1);
}

/** @type {(part: number, whole: number) => number} */
export const shareOf = (part, whole) => (whole === 0 ? 0 : part / whole);

/** @type {(share: number) => string} */
export const percent = (share) => `${Math.round(share * 100)}%`;
