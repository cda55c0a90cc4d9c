// Types the macros. An app that installs the package can list this under `types` in its tsconfig.
import 'svelte-origin/globals';
