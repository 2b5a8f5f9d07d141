// A long-lived ESLint, as an editor has one. Each step of the JSON file changes the disk, then lints a text.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { ESLint } from 'eslint';

const eslint = new ESLint();
const answers = [];
for (const { disk = {}, file, text } of JSON.parse(readFileSync(process.argv[2], 'utf8'))) {
  for (const [path, content] of Object.entries(disk)) content === null ? rmSync(path) : writeFileSync(path, content);
  const [{ messages }] = await eslint.lintText(text, { filePath: file });
  answers.push(messages);
}
console.log(JSON.stringify(answers));
