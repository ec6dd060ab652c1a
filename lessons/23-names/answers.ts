import { Scope } from "#earlier/23-names";

export class SearchingScope extends Scope {
  owner(name: string): Scope | null {
    let scope: Scope | null = this;
    while (scope !== null && !scope.values.has(name)) scope = scope.parent;
    return scope;
  }
}
