// TypeScript 7 starts this file as a content mapper, as the `typescript` field of package.json says.
import { serve } from './mapper/connection.js';
import { mapperMethods } from './mapper/methods.js';

await serve(process.stdin, process.stdout, mapperMethods());
// The parser's child process would keep this one running.
process.exit();
