// Prints notes through the plugins in ./plugins. Arguments: [--plugin NAME]... [--no-extensions] [NOTE]...
import { parseArgs } from 'node:util';
import { loadedPlugins, loadPluginByName } from 'wrapless/plugins';
import { Notes } from './notes.js';

const DEMO = ['--plugin', 'number', '--plugin', 'total', '--plugin', 'shout', 'buy tea', 'call Ada'];

try {
  const { values, positionals } = parseArgs({
    args: process.argv.length > 2 ? process.argv.slice(2) : DEMO,
    options: { plugin: { type: 'string', multiple: true }, 'no-extensions': { type: 'boolean' } },
    allowPositionals: true,
  });
  const notes = new Notes();
  for (const name of values.plugin ?? []) await loadPluginByName(notes, name, { extensions: !values['no-extensions'] });
  for (const note of positionals) notes.add(note);
  console.log(`plugins: ${loadedPlugins(notes).join(', ') || 'none'}`);
  for (const line of notes.lines()) console.log(line);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
