import type { Language } from './language';
import { de } from './languages/de';
import { en } from './languages/en/index';
import { es } from './languages/es';
import { fr } from './languages/fr';
import { ja } from './languages/ja';
import { ko } from './languages/ko';
import { pt } from './languages/pt';
import { zh } from './languages/zh';

export const LANGUAGES: Record<string, Language> = { en, es, pt, fr, de, ja, zh, ko };
