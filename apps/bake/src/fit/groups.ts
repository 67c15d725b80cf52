/** Items that are joined in pairs, and so fall into groups. */
export class Groups<Item> {
  readonly #parents = new Map<Item, Item>()

  join(a: Item, b: Item): void {
    const [first, second] = [this.#root(a), this.#root(b)]
    if (first !== second) this.#parents.set(second, first)
  }

  /** These members, by the group of each one's item. */
  split<Member>(members: Iterable<Member>, itemOf: (member: Member) => Item): Member[][] {
    return [...groupBy(members, (member) => this.#root(itemOf(member))).values()]
  }

  #root(item: Item): Item {
    for (let parent; (parent = this.#parents.get(item)) !== undefined;) {
      const next = this.#parents.get(parent) ?? parent
      this.#parents.set(item, next)
      item = next
    }
    return item
  }
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Member, Key>(
  members: Iterable<Member>,
  keyOf: (member: Member) => Key,
): Map<Key, Member[]> {
  const groups = new Map<Key, Member[]>()
  for (const member of members) {
    const key = keyOf(member)
    if (groups.has(key)) groups.get(key)!.push(member)
    else groups.set(key, [member])
  }
  return groups
}
