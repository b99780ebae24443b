/** Plan text must not be able to drive the terminal. */
export function printLines(lines: string[]): void {
  console.log(lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n'));
}
