// Builds, then becomes the `plandeck` command: `npm start -- FOLDER`.
import { build } from './lib/setup.mjs';

await build();
// npm runs a script in the checkout, but a relative path means from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../dist/main/cli.js');
