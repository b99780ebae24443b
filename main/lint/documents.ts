import type { ParsedText } from './parsed-text';

const CONFIGURATION = /\.(jsonc?|ya?ml|toml)$/;

export interface DocumentSource {
  /** Reads documents and configuration alike. */
  readFile(file: string): Promise<string>;
  parse(file: string, text: string): ParsedText;
  /** With this, a document that cannot be read is passed over, and does not stop the rest. */
  onUnreadable?(error: unknown): void;
}

/** The files of one lint, by absolute path. Each is read and parsed once, so that all rules see one version. */
export class Documents {
  readonly texts: Map<string, string>;
  readonly #parsed = new Map<string, ParsedText>();
  readonly #source: DocumentSource;

  constructor(source: DocumentSource, given: Map<string, string>) {
    this.#source = source;
    this.texts = new Map(given);
  }

  async read(file: string): Promise<string> {
    if (this.texts.has(file)) return this.texts.get(file) as string;
    try {
      this.texts.set(file, await this.#source.readFile(file));
      if (!CONFIGURATION.test(file)) this.parsed(file);
    } catch (error) {
      if (!this.#source.onUnreadable || CONFIGURATION.test(file)) throw error;
      this.#source.onUnreadable(error);
      this.texts.set(file, '');
    }
    return this.texts.get(file) as string;
  }

  parsed(file: string): ParsedText {
    const parsed = this.#parsed.get(file) ?? this.#source.parse(file, this.texts.get(file) ?? '');
    this.#parsed.set(file, parsed);
    return parsed;
  }
}
