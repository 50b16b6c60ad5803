/** Joins one item or more by an associative operation, as a tree whose depth is only the logarithm of their number. */
export function balanced<Item>(items: readonly Item[], join: (left: Item, right: Item) => Item): Item {
  if (items.length === 1) return items[0];
  const middle = Math.ceil(items.length / 2);
  return join(balanced(items.slice(0, middle), join), balanced(items.slice(middle), join));
}
