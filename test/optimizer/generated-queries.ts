// Random queries in which every relation has the integer columns a, b and c, so that any can stand in any other.
import { SeededRandom } from "../../src/types/random.js";

export const TABLES = ["t0", "t1", "t2"];
const COLUMNS = ["a", "b", "c"];

export class QueryGenerator {
  private aliases = 0;
  private readonly random: SeededRandom;

  constructor(seed: number) {
    this.random = new SeededRandom(BigInt(seed));
  }

  /** `outer` is the relation of an enclosing query that this one may read. */
  query(depth: number, outer: readonly string[] = []): string {
    if (depth === 0) {
      const [name, alias] = [this.oneOf(TABLES), this.alias()];
      return `select * from ${name} ${alias}${outer.length > 0 ? ` where ${this.comparison([alias], outer)}` : ""}`;
    }
    const [x, y, z] = [this.alias(), this.alias(), this.alias()];
    const from = (alias: string, visible = outer) => `(${this.query(this.random.nextInt(depth), visible)}) ${alias}`;
    const values = (...scope: string[]) => COLUMNS.map((name) => `${this.value(scope)} as ${name}`).join(", ");
    const aggregate = () =>
      `cast(${this.oneOf(["count(*)", "sum(c)", "min(b)", "count(distinct b)", "count(c) filter (where a > 0)"])} as int)`;
    return this.choose(
      () => `select ${values(x)} from ${from(x)}`,
      () => `select * from ${from(x)} where ${this.condition([x], outer)}`,
      () =>
        `select * from ${from(x)} where ${this.subqueryCondition(x, depth)} ${this.oneOf(["and", "or"])} ${this.condition([x])}`,
      () => `select * from ${from(x)} where ${this.subqueryCondition(x, depth)}`,
      () => `select a, (select ${aggregate()} from ${from(y, [x])}) as b, c from ${from(x)}`,
      () => `select a, b, (select c from ${from(y, [x])} order by c limit 1) as c from ${from(x)}`,
      () => `select ${values(x, y)} from ${from(x)} ${this.oneOf(["", "left"])} join lateral ${from(y, [x])}`,
      () => {
        // Only a side whose every row is kept may depend on the outer row.
        const [type, left, right] = this.oneOf([
          ["inner", outer, outer],
          ["left", outer, []],
          ["right", [], outer],
          ["full", [], []],
        ] as const);
        return `select ${values(x, y)} from ${from(x, left)} ${type} join ${from(y, right)} on ${this.link(x, y)} where ${this.condition([x, y], outer)}`;
      },
      () => `select * from ${from(x)} ${this.oneOf(["semi", "anti"])} join ${from(y, [])} on ${this.link(x, y)}`,
      () =>
        `select ${values(x, y, z)} from ${from(x)}, ${from(y)}, ${from(z)} where ${this.link(x, z)} and ${this.link(y, z)}`,
      () => `select a, ${aggregate()} as b, ${aggregate()} as c from ${from(x)} group by ${this.oneOf(["a", "a, b"])}`,
      () => `select a, b, ${aggregate()} as c from ${from(x, [])} group by rollup(a, b)`,
      () =>
        `select ${COLUMNS.map((name) => `${aggregate()} as ${name}1`).join(", ")} from ${from(x)} |> select a1 as a, b1 as b, c1 as c`,
      () =>
        `select a, b, ${this.oneOf(["rank()", "dense_rank()", "max(c)"])} over (partition by ${this.column([x])} order by b) as c from ${from(x)}`,
      () =>
        `select * from (select a, b, rank() over (partition by a order by c) as c from ${from(x)}) where c ${this.oneOf(["<=", "<", "="])} 2`,
      () => `select distinct ${values(x)} from ${from(x)}`,
      () =>
        `select * from ${from(x)} order by b desc, a, c limit ${this.random.nextInt(5)} offset ${this.random.nextInt(3)}`,
      () =>
        `select * from ${from(x)} ${this.oneOf(["union", "union all", "intersect", "intersect all", "except", "except all"])} select * from ${from(y)}`,
      () =>
        `select a, e as b, c from ${from(x)} lateral view ${this.oneOf(["", "outer"])} explode(if(a > 0, array(b, c), null)) ${y} as e`,
      () =>
        `with ${z} as (${this.query(depth - 1)}) select ${values(x, y)} from ${z} ${x} join ${z} ${y} on ${this.link(x, y)}`,
    );
  }

  private subqueryCondition(alias: string, depth: number): string {
    const subquery = this.query(this.random.nextInt(depth), this.oneOf([[alias], [alias], []]));
    const not = this.oneOf(["", "not"]);
    return this.choose(
      () => `${not} exists (${subquery})`,
      () => `${this.column([alias])} ${not} in (select b from (${subquery}))`,
      () => `(${alias}.a, ${alias}.b) ${not} in (select c, a from (${subquery}))`,
      () => `${this.column([alias])} < (select max(c) from (${subquery}))`,
    );
  }

  private link(left: string, right: string): string {
    const equality = `${this.column([left])} ${this.oneOf(["=", "=", "<=>", "<"])} ${this.column([right])}`;
    return this.oneOf([equality, `${equality} and ${this.condition([left, right])}`]);
  }

  private condition(scope: readonly string[], outer: readonly string[] = []): string {
    const part = () => this.comparison(scope, this.oneOf([scope, outer.length > 0 ? outer : scope]));
    const common = part();
    return this.choose(
      part,
      () => `${this.column(scope)} ${this.oneOf(["is null", "is not null", "> 0", "between 1 and 2", "in (0, 3)"])}`,
      () => `(${part()} ${this.oneOf(["and", "or"])} ${this.oneOf([part(), part(), "1 = 1", "1 = 0"])})`,
      () => `((${common} and ${part()}) or (${part()} and ${common}))`,
    );
  }

  private comparison(left: readonly string[], right: readonly string[]): string {
    return `${this.value(left)} ${this.oneOf(["=", "=", "<=>", "<=", "!="])} ${this.column(right)}${this.oneOf(["", "", " % 2"])}`;
  }

  private value(scope: readonly string[]): string {
    const column = () => this.column(scope);
    return this.choose(
      column,
      column,
      column,
      column,
      () => `${column()} + 1`,
      () => `coalesce(${column()}, ${column()}, 1 + 1)`,
      () => "2",
    );
  }

  private column(scope: readonly string[]): string {
    return `${this.oneOf(scope)}.${this.oneOf(COLUMNS)}`;
  }

  private alias(): string {
    return `r${this.aliases++}`;
  }

  private choose(...makers: (() => string)[]): string {
    return this.oneOf(makers)();
  }

  private oneOf<Item>(items: readonly Item[]): Item {
    return items[this.random.nextInt(items.length)];
  }
}
