import { shortened } from '../../shared/correct/describe-correction';

/** A command that takes a prompt on its standard input, and prints the answer. */
export interface Reader {
  /** The reader's name, as it appears in a sentence. */
  label: string;
  /** Finishes the sentence "The plan's text ...". */
  destination: string;
  command: string;
  /** Written to the empty folder in which it runs. */
  files?: Record<string, string>;
  isPreset: boolean;
}

const DENY_ALL_TOOLS = '[[rule]]\ntoolName = "*"\ndecision = "deny"\npriority = 999\n';
const CURSOR_DENIES = [
  'Shell(*)',
  'Read(**)',
  'Read(/**)',
  'Write(**)',
  'Write(/**)',
  'WebFetch(*)',
  'Mcp(*:*)',
];
const CODEX_TOOLS =
  'shell_tool unified_exec code_mode_host view_image image_generation apps plugins multi_agent'.split(' ');

/** A plan is untrusted, so each agent is run without its tools and its MCP servers. */
export const PRESETS: Record<string, Omit<Reader, 'isPreset'>> = {
  claude: {
    label: 'Claude Code',
    destination: 'goes to Anthropic, or to the provider that your Claude Code uses',
    command: 'claude -p --tools "" --strict-mcp-config --disable-slash-commands --no-session-persistence',
  },
  codex: {
    label: 'Codex',
    destination: 'goes to OpenAI, under the account that your Codex uses',
    command: [
      'codex exec --ignore-user-config --ephemeral --skip-git-repo-check --sandbox read-only',
      '-c web_search=disabled -c agents.enabled=false',
      ...CODEX_TOOLS.map((tool) => `-c features.${tool}=false`),
      '-',
    ].join(' '),
  },
  gemini: {
    label: 'Gemini CLI',
    destination: 'goes to Google, under the account that your Gemini CLI uses',
    command: 'gemini --skip-trust --policy no-tools.toml --extensions none --allowed-mcp-server-names none',
    files: { 'no-tools.toml': DENY_ALL_TOOLS },
  },
  cursor: {
    label: 'Cursor',
    destination: 'goes to Cursor, and to the provider of the model that you chose there',
    command: 'cursor-agent -p --mode ask --trust --output-format text',
    files: { '.cursor/cli.json': JSON.stringify({ permissions: { allow: [], deny: CURSOR_DENIES } }) },
  },
};

/** A model's name goes into a command line, so it may hold nothing that a shell or a flag parser reads. */
const LOCAL_MODEL = /^ollama:(\w[\w.:/-]{0,99})$/;

function localReader(model: string): Reader {
  const host = process.env.OLLAMA_HOST;
  const isElsewhere =
    host && !/^(?:\w+:\/\/)?(?:localhost|127\.0\.0\.1|0\.0\.0\.0|\[::1?\]|)(?::\d+)?\/?$/.test(host);
  const destination = /[:-]cloud$/.test(model)
    ? "goes to Ollama's cloud"
    : isElsewhere
      ? `goes to the Ollama server at ${host}`
      : 'stays on this computer';
  return {
    label: model,
    destination,
    command: `ollama run ${model} --format json --nowordwrap`,
    isPreset: true,
  };
}

/** `choice` is the name of a preset, `ollama:MODEL`, or else a command line. */
export function readerFor(choice: string): Reader {
  const preset = Object.hasOwn(PRESETS, choice) ? PRESETS[choice] : undefined;
  if (preset) return { ...preset, isPreset: true };
  const model = LOCAL_MODEL.exec(choice)?.[1];
  if (model) return localReader(model);
  // Its arguments may hold a key, so only the program is named.
  const program = choice.split(/\s+/).find((word) => word && !word.includes('=')) ?? '';
  const label = `your command “${shortened(program.replace(/^.*[\\/]|['"]/g, ''), 30)}”`;
  return { label, destination: 'goes wherever that command sends it', command: choice, isPreset: false };
}
