// Writes a method's name into the text of a template, which is then not put together at each call.
//
//   log(`${"get"} took ${time}`);     →   log(`get took ${time}`);
import { type ES, type Expression, notesOf } from '../syntax/nodes.ts';
import { rewrite } from '../syntax/traverse.ts';

/** Only text that needs no escape, and cannot become part of one. */
function textIn(node: Expression): string | undefined {
  const isText = node.type === 'Literal' && notesOf(node).isDerived && typeof node.value === 'string';
  return isText && /^[A-Za-z_][\w .-]*$/.test(node.value as string) ? (node.value as string) : undefined;
}

function join(template: ES.TemplateLiteral): ES.TemplateLiteral {
  const [quasis, expressions] = [template.quasis.slice(0, 1), [] as Expression[]];
  for (const [index, expression] of template.expressions.entries()) {
    const [text, next] = [textIn(expression), template.quasis[index + 1] as ES.TemplateElement];
    if (text === undefined) {
      expressions.push(expression);
      quasis.push(next);
    } else {
      const { raw, cooked } = (quasis.pop() as ES.TemplateElement).value;
      quasis.push({ ...next, value: { raw: raw + text + next.value.raw, cooked: cooked + text + next.value.cooked } });
    }
  }
  return { ...template, quasis, expressions };
}

/** Code that will be outlined keeps the name apart, so that several methods can share it. */
export const joinTemplates = (body: ES.BlockStatement): ES.BlockStatement =>
  rewrite(
    body,
    (node, { field }) => (node.type === 'TemplateLiteral' && field !== 'quasi' ? join(node) : undefined),
    (node) => !notesOf(node).outlineAs,
  );
