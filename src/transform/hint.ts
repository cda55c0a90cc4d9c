// This file loads no parser.
import { MACRO_HINT } from '../compiler/detect.js';

export const EXTERNAL_SCRIPT_HINT = /<script\s[^>]*\bsrc\s*=/;

/** Without a match there is nothing to expand, in the file or in a script that it names. */
export const EXPANSION_HINT = new RegExp(`${MACRO_HINT.source}|${EXTERNAL_SCRIPT_HINT.source}`);
