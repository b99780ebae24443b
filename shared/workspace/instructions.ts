/** A folder that holds only these has just been connected to its agent, and waits for a first plan. */
export function isInstructionFile(path: string): boolean {
  return /(^|\/)(AGENTS(\.override)?|CLAUDE|GEMINI)\.md$/.test(path);
}
