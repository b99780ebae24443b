export const PATH = 'today.md';

export const planOf = (to = '#releases', body = 'Version 4 is **out**.', title = 'Release note') =>
  `# Plan\n\n## Drafts\n\n### ${title}\n\n**Send to:** ${to}\n\n\`\`\`\n${body}\n\`\`\`\n`;
