import { guarded, type Store } from "./store.ts";

type Value = string | number | boolean | null;

/** SQL text and the values of its parameters. */
export class Sql {
  readonly text: string;
  readonly values: readonly Value[];

  constructor(text: string, values: readonly Value[] = []) {
    this.text = text;
    this.values = values;
  }
}

/** Builds a statement. Every value becomes a bound parameter; only another `sql` fragment becomes text. */
export function sql(strings: TemplateStringsArray, ...parts: (Value | Sql)[]): Sql {
  const fragments = parts.map((part) => (part instanceof Sql ? part : new Sql("?", [part])));
  const text = strings.reduce((joined, string, index) => joined + fragments[index - 1].text + string);
  return new Sql(
    text,
    fragments.flatMap((fragment) => fragment.values),
  );
}

/** A fragment that is there only for an option that was given. */
export function when<T>(option: T | null | undefined, fragment: (option: T) => Sql): Sql {
  return option === undefined || option === null ? sql`` : fragment(option);
}

/** A list as a subquery, in one parameter: D1 allows a statement only 100. */
export function anyOf(values: readonly Value[]): Sql {
  return sql`(SELECT value FROM json_each(${JSON.stringify(values)}))`;
}

const prepare = (store: Store, { text, values }: Sql): D1PreparedStatement =>
  store.db.prepare(text).bind(...values.map((value) => (typeof value === "boolean" ? Number(value) : value)));

export async function all<Row>(store: Store, statement: Sql): Promise<Row[]> {
  return (await guarded("D1", () => prepare(store, statement).all<Row>())).results;
}

export async function first<Row>(store: Store, statement: Sql): Promise<Row | undefined> {
  return (await all<Row>(store, statement))[0];
}

/** Runs statements as one transaction, and gives each one's rows. */
export async function commit(store: Store, statements: readonly Sql[]): Promise<unknown[][]> {
  const results = await guarded("D1", () => store.db.batch(statements.map((statement) => prepare(store, statement))));
  return results.map((result) => result.results);
}
