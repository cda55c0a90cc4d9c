#!/usr/bin/env node
import { runPackage } from './cli/package.js';

await runPackage(process.argv.slice(2));
