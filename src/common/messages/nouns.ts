import type { labels } from "./en/names";

export type Noun = keyof typeof labels.nouns;

/** Each kind of thing that a name is looked up as, with the command that lists it, for an error's next step. */
const LIST_COMMANDS: Record<Noun, string> = {
  booking: "isard booking list",
  class: "isard deployment list",
  "co-teacher": "isard deployment teachers CLASS",
  desktop: "isard list",
  "desktop of the category": "isard category desktops",
  group: "isard people --groups",
  "group of the category": "isard group list",
  "group on the roster": "isard deployment roster CLASS",
  "item in the trash": "isard trash list",
  "item to transfer": "isard category templates --user NAME",
  media: "isard media list",
  student: "isard deployment show CLASS",
  template: "isard template list",
  "template of yours": "isard template list --all",
  user: "isard people --users",
  "user of the category": "isard user list",
  "user on the roster": "isard deployment roster CLASS",
};

/** The parameters that the messages about a name share. */
export function nounParams(noun: Noun): { noun: Noun; listCommand: string } {
  return { noun, listCommand: LIST_COMMANDS[noun] };
}
