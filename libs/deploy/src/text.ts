import { Document, isScalar, visit } from 'yaml';

export const HEADER = '# Written by "tidewire deploy". Remove this line to keep the file as your own.\n';

const LONGEST_INLINE_LIST = 80;

/** With the header, and laid out as Prettier would. */
export function yamlText(documents: readonly (object | Document)[], remark?: string): string {
  const texts = documents.map((each) => {
    const document = each instanceof Document ? each : yamlDocument(each);
    visit(document, {
      Seq(_, list) {
        list.flow = list.items.every(isScalar) && String(list).length <= LONGEST_INLINE_LIST;
      },
    });
    return document.toString({ singleQuote: true, lineWidth: 0, flowCollectionPadding: false });
  });
  return HEADER + (remark?.replace(/^/gm, '# ').concat('\n') ?? '') + texts.join('---\n');
}

export function yamlDocument(value: object): Document {
  // Kubernetes reads YAML 1.1, in which a bare `yes` or `on` is no text.
  return new Document(value, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
}
