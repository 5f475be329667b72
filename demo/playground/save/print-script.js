// Prints the classic script of the source file that is its argument.
import { classicScript } from '../../../scripts/build/script-tags.js';

process.stdout.write(await classicScript(process.argv[2]));
