export const tasks = (...lines: string[]) => `## Tasks\n\n${lines.map((line) => `- ${line}\n`).join('')}\n`;
export const question = (text: string, options = ['Oak', 'Pine']) =>
  `## Decisions needed\n\n### ${text}\n\n${options.map((option, at) => `**Option ${'ABC'[at]}:** ${option}\n`).join('')}\n`;
export const draft = (body: string, to = '#pottery') =>
  `## Drafts\n\n### Kiln note\n\n**Send to:** ${to}\n\n> ${body}\n\n`;
