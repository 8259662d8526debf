import { workspace, type TestController, type TestItem, type TextDocument, type Uri } from 'vscode';
import type { FileTests, Test } from '../../../server/src/protocol/editor-tests.js';
import { rangeOf } from '../documents.js';

/** The items of the Test Explorer: a file, the module instances in it that have properties, and those. */
export class TestTree {
  constructor(private readonly controller: TestController) {}

  get files(): TestItem[] {
    return [...this.controller.items].map(([, item]) => item);
  }

  fileItem(uri: Uri): TestItem {
    const known = this.controller.items.get(uri.toString());
    if (known) return known;
    const item = this.controller.createTestItem(uri.toString(), plainLabel(workspace.asRelativePath(uri)), uri);
    item.canResolveChildren = true;
    this.controller.items.add(item);
    return item;
  }

  remove(uri: Uri): void {
    this.controller.items.delete(uri.toString());
  }

  /** Gives the item of each test. While the file has errors, its last items stay. */
  update(document: TextDocument, { tests, error }: FileTests): Map<TestItem, Test> {
    const file = this.fileItem(document.uri);
    const items = new Map<TestItem, Test>();
    file.error = error?.message;
    if (error) return items;
    const children = new Map<TestItem, TestItem[]>([[file, []]]);
    const groups = new Map<string | undefined, TestItem>([[undefined, file]]);
    const repeats = new Map<string, number>();
    const add = (parent: TestItem, label: string): TestItem => {
      // An id outlives edits elsewhere in the file, and so does the item's history.
      const name = `${parent.id} ${label}`;
      repeats.set(name, (repeats.get(name) ?? 0) + 1);
      const id = `${name} ${repeats.get(name) ?? 0}`;
      const item = parent.children.get(id) ?? this.controller.createTestItem(id, plainLabel(label), document.uri);
      children.get(parent)?.push(item);
      return item;
    };
    for (const test of tests) {
      const group = groups.get(test.instance) ?? add(file, test.instance ?? '');
      groups.set(test.instance, group);
      if (!children.has(group)) children.set(group, []);
      const item = add(group, test.label);
      item.range = rangeOf(document, test.span);
      items.set(item, test);
    }
    for (const [parent, own] of children) parent.children.replace(own);
    return items;
  }
}

export function ancestorsOf(item: TestItem): TestItem[] {
  return item.parent ? [item, ...ancestorsOf(item.parent)] : [item];
}

/** VS Code would draw `$(name)` as an icon. */
function plainLabel(text: string): string {
  return text.replaceAll('$(', '\\$(');
}
