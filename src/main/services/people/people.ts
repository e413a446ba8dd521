import type { Audience, Member, Named, SearchKind } from "../../../common/model";
import { sortByName } from "../../../common/names/normalize";
import type { UserApi } from "../../isardvdi/api";
import type { OperationContext } from "../operations/operation-context";
import { resolveMembers } from "./resolve-member";

export type PeopleKind = keyof Audience;

export type NamedAudience = Record<PeopleKind, Named[] | "everybody">;

const NOUNS = { groups: "group", users: "user" } as const;

/** The groups and users that something can be shared with. */
export class People {
  constructor(private readonly api: UserApi) {}

  async find(kind: SearchKind, term: string, { signal }: OperationContext = {}): Promise<Member[]> {
    return sortByName(await this.api.findPeople(kind, term.trim(), signal));
  }

  /** By id, user name or name. Never by a typo, which would let the wrong person in. */
  async resolve(kind: PeopleKind, queries: readonly string[], ctx: OperationContext = {}): Promise<Named[]> {
    if (queries.length === 0) return [];
    const everyone = await this.find(kind, "", ctx);
    return resolveMembers(everyone, queries, { noun: NOUNS[kind], accept: "substring" }, ctx);
  }

  /** Someone who cannot be looked up, as in another category, is shown by id. */
  async name(audience: Audience, ctx: OperationContext = {}): Promise<NamedAudience> {
    const named = async (kind: PeopleKind): Promise<NamedAudience[PeopleKind]> => {
      const ids = audience[kind];
      if (ids === "everybody") return ids;
      const everyone = ids.length > 0 ? await this.find(kind, "", ctx) : [];
      return ids.map((id) => everyone.find((user) => user.id === id) ?? { id, name: id });
    };
    const [groups, users] = await Promise.all([named("groups"), named("users")]);
    return { groups, users };
  }
}
