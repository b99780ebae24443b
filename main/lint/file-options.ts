import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ReadOptions } from '../../shared/plan/types';
import { CONTRACT_FILE } from '../contract/file-name';
import { parseContractFile } from '../contract/validate';
import { loadCorrections } from '../contract/corrections/store';
import { loadSecondReadings } from '../contract/second-readings';
import { decode } from '../disk/encoding';
import { dataHome } from '../disk/home';
import { locateFile } from '../folder/locate';

/** How the app would read this file. Synchronous, since a markdownlint rule may not wait. */
export function readOptionsFor(file: string): ReadOptions {
  const options: ReadOptions = {};
  try {
    const { root, path } = locateFile(file);
    options.path = path;
    const { corrections } = loadCorrections(dataHome(), root);
    const said = { ...(corrections && { corrections }), ...loadSecondReadings(dataHome(), root) };
    if (Object.keys(said).length > 0) options.contract = said;
    const manifest = parseContractFile(decode(readFileSync(join(root, CONTRACT_FILE))).text);
    options.contract = { ...manifest, ...options.contract };
  } catch {
    // With no plandeck.json, or a broken one, the defaults go on working; `contract check` names the fault.
  }
  return options;
}
