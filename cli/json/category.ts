import type { CategoryItem } from "../../src/common/category";

export function ownerJson({ owner, group }: CategoryItem): object {
  return { owner: owner.username, ownerName: owner.name, group: group.name };
}

export function categoryItemJson(item: CategoryItem): object {
  const { id, name, kind, state, sizeBytes, lastUsedAt, temporary, deploymentId } = item;
  return { id, name, kind, ...ownerJson(item), state, sizeBytes, lastUsedAt, temporary, deploymentId };
}
