// Writes the API reference, as one page, from the TSDoc.
import { ApiDeclaredItem, type ApiItem, ApiItemKind, ApiModel } from '@microsoft/api-extractor-model';

interface DocNode {
  readonly kind: string;
  readonly text?: string;
  readonly code?: string;
  readonly decodedText?: string;
  readonly codeDestination?: { emitAsTsdoc(): string };
  getChildNodes(): readonly DocNode[];
}

function markdown(node: DocNode): string {
  if (node.kind === 'CodeSpan') return `\`${node.code}\``;
  if (node.kind === 'SoftBreak') return ' ';
  if (node.codeDestination) return `\`${node.codeDestination.emitAsTsdoc().replace(/[()]|:\w+/g, '')}\``;
  return node.text ?? node.decodedText ?? node.getChildNodes().map(markdown).join('');
}

function prose(node: DocNode): string {
  return markdown(node).replace(/\s+/g, ' ').trim();
}

function description({ tsdocComment: doc }: ApiDeclaredItem): string {
  if (!doc) return '';
  const parameters = doc.params.blocks.map((block) => `\`${block.parameterName}\`: ${prose(block.content)}`);
  return [prose(doc.summarySection), ...parameters, doc.returnsBlock && `Returns: ${prose(doc.returnsBlock.content)}`]
    .filter(Boolean)
    .join(' ');
}

function tidy(text: string): string {
  return text
    .replace(/^(export |declare )+/, '')
    .replace(/\s+/g, ' ')
    .replace(/[;\s]+$/, '')
    .replace(/; \}/g, ' }');
}

/** A distribution is shown by its parameters; its call forms are described once, under `Univariate` or `Multivariate`. */
function signature(item: ApiDeclaredItem): string {
  const text = tidy(item.excerpt.text);
  const [, needed, optional = ''] = /^\w+: (?:Uni|Multi)variate<\s*\[(.*?)\](?:, \[(.*?)\])?/.exec(text) ?? [];
  if (needed === undefined) return text;
  const names = (list: string, mark: string): string[] => [...list.matchAll(/(\w+):/g)].map(([, name]) => name + mark);
  return `${item.displayName}(${[...names(needed, ''), ...names(optional, '?'), 'size or options?'].join(', ')})`;
}

function declared(items: readonly ApiItem[]): ApiDeclaredItem[] {
  return items.filter((item) => item instanceof ApiDeclaredItem);
}

function section(item: ApiDeclaredItem): string {
  const about = description(item);
  if (!about && !item.tsdocComment) throw new Error(`${item.displayName} is exported without TSDoc.`);
  const members = declared(item.members).map((member) => `- \`${signature(member)}\` ${description(member)}`.trimEnd());
  // API Extractor numbers a name that is also a global, such as Generator.
  const heading = `### ${item.displayName.replace(/_\d$/, '')}${item.kind === ApiItemKind.Function ? '()' : ''}`;
  return [heading, `\`${signature(item)}\``, about, members.join('\n')].filter(Boolean).join('\n\n');
}

export function reference(modelFiles: readonly string[]): string {
  const packages = modelFiles.map((file) => new ApiModel().loadPackage(file));
  const intro = `# API reference

Generated from the TSDoc by \`pnpm run generate\`. The distributions that \`Generator\` and \`RandomState\` share are under
[Distributions](#distributions). \`NdArray\`, \`useWasm\` and \`setWarningHandler\` are described under \`core\`, and exported
by the packages that need them.`;
  const parts = packages.flatMap(({ name, entryPoints }) => {
    const sections = declared(entryPoints[0].members).map(section);
    return sections.length > 0 ? [`## ${name}`, ...sections] : [];
  });
  return `${[intro, ...parts].join('\n\n')}\n`;
}
