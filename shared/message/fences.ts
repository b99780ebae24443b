const OPENING = /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)(`{3,}|~{3,})([^`]*)$/;
const LANGUAGE = /^ ?[\w+#.-]*(?: +(?:\w+=|\{).*)? *$/;
const FENCE = '```';
const LOOKAHEAD = 500;

function closes(line: string, fence: string): boolean {
  const text = line.replace(/^[ \t>]+/, '').trimEnd();
  return text.startsWith(fence) && /^(?:`+|~+)$/.test(text);
}

/** Whether a line holds one run of three backticks, and no other. */
function hasOneFence(line: string): boolean {
  return line.split(FENCE).length === 2 && !line.includes('````');
}

function endsCode(line: string, fence: string): boolean {
  return fence === FENCE && hasOneFence(line) && line.trimEnd().endsWith(FENCE) && !closes(line, fence);
}

/**
 * Slack lets code share a line with its backticks. Markdown would take the first line for a language
 * and never find the end, so such backticks get lines of their own.
 */
export function separateFences(body: string): string {
  const lines = body.split('\n');
  const lastFence = lines.findLastIndex((line) => line.includes(FENCE));
  let open: string | null = null;

  const separate = (line: string, index: number): string[] => {
    if (open !== null) {
      if (closes(line, open)) open = null;
      else if (endsCode(line, open)) {
        open = null;
        return [line.trimEnd().slice(0, -FENCE.length), FENCE];
      }
      return [line];
    }
    const [, prefix = '', fence, info = ''] = OPENING.exec(line) ?? [];
    if (fence) {
      open = fence;
      const next = info && lines.slice(index + 1, index + LOOKAHEAD).find((later) => later.includes(fence));
      const isLanguage = LANGUAGE.test(info) && !(next && endsCode(next, fence));
      return isLanguage ? [line] : [prefix + fence, prefix.replace(/[^>\t]/g, ' ') + info];
    }
    const [, code] = /^```([^`].*)``` *$/.exec(line) ?? [];
    if (code && !code.includes(FENCE)) return [FENCE, code, FENCE];
    const [before = '', after = ''] = line.split(FENCE);
    if (!hasOneFence(line) || !/: *$/.test(before) || index >= lastFence) return [line];
    open = FENCE;
    return [before, FENCE, ...(after ? [after] : [])];
  };
  return lines.flatMap(separate).join('\n');
}
