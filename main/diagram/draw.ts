import { MermaidError, render, type InitializeConfig, type RenderResult } from 'mermaid';

const CONFIG: InitializeConfig = {
  deterministic: true,
  // A layout's memory grows with the lines that cross, and `A & B --> C & D` multiplies them.
  limits: { maxSourceLength: 20_000, maxEdges: 500, maxNodes: 500 },
  // The picture is not clickable, and the page turns its colours for the dark theme.
  linkSchemes: [],
  secure: ['theme', 'themeVariables', 'themeCSS', 'darkMode', 'fontFamily'],
};

/** Warnings about looks, settings and links. Any other means that a part was left out or changed. */
const HARMLESS_WARNING =
  /^(STYLE|THEME|CLASS|CURVE|LOOK|SCALE|ELK|LAYOUT|LINK|URL|CALLBACK|NESTED_LINK|MARKDOWN|FRONT_MATTER)|CONFIG/;

/** Mermaid's messages go on to advice for programmers. */
function firstSentence(message: string): string {
  const [sentence = ''] = message.split(/\n|\.\s|;\s| without an? /);
  return sentence.replace(/\.$/, '');
}

function reasonOf(error: MermaidError, source: string): string {
  if (error.code === 'UNSUPPORTED_DIAGRAM')
    return source.trim() ? 'its first line names no kind of diagram that Mermaid knows' : 'it is empty';
  if (error.code === 'LIMIT') return `it is too large (${firstSentence(error.shortMessage)})`;
  const line = source.split('\n')[(error.line ?? 0) - 1]?.trim().slice(0, 80);
  return line ? `“${line}” is not understood` : firstSentence(error.shortMessage);
}

/** Why a picture would not say what its source says, or null. */
function flawOf({ svg, warnings }: RenderResult): string | null {
  const warning = warnings.find(({ code }) => !HARMLESS_WARNING.test(code));
  if (warning) return firstSentence(warning.message);
  if (svg.includes('<image')) return 'it holds an image, which is never fetched';
  return svg.includes('<text') ? null : 'it is empty';
}

/** Mermaid as an SVG that refers to nothing outside itself. Throws the reason when it cannot be drawn whole. */
export async function drawDiagram(source: string): Promise<string> {
  const drawn = await render('diagram', source, { config: CONFIG }).catch((error: unknown) => {
    throw error instanceof MermaidError ? new Error(reasonOf(error, source), { cause: error }) : error;
  });
  const flaw = flawOf(drawn);
  if (flaw) throw new Error(flaw);
  // An image needs a size of its own.
  return drawn.svg.replace(
    /^(<svg[^>]*?) width="100%"/,
    `$1 width="${drawn.width}" height="${drawn.height}"`,
  );
}
