import { isOwner } from "../../state/access";
import type { Database } from "../../state/database";
import { descendantsOf, mayDelete } from "../../state/templates";
import type { Deployment, Desktop, Template, User } from "../../state/types";
import { guestPropertiesOf, IMAGE, type Json, KIB_PER_GIB, ownerIds, ownerNames, reservablesOf } from "./common";
import { hardwareFields } from "./desktops";

function templateFields(store: Database, { id, name, description, state, userId }: Template): Json {
  return {
    id,
    name,
    description,
    kind: "template",
    status: state,
    icon: "fa-desktop",
    image: IMAGE,
    ...ownerIds(store, userId),
  };
}

export function listedTemplate(store: Database, caller: User, template: Template): Json {
  return {
    ...templateFields(store, template),
    ...ownerNames(store, template.userId),
    editable: isOwner(store, caller, template),
  };
}

/** The row as the database holds it, with memory in KiB. */
export function storedTemplate(store: Database, template: Template): Json {
  const hardware = { ...hardwareFields(store, template), memory: template.hardware.memory * KIB_PER_GIB };
  return {
    ...templateFields(store, template),
    enabled: template.enabled,
    allowed: template.allowed,
    guest_properties: guestPropertiesOf(template),
    create_dict: { hardware, reservables: reservablesOf(template) },
  };
}

/** The tree of items that are deleted with the template. Another user's item appears as an empty object. */
export function templateTree(store: Database, caller: User, template: Template): Json {
  const family = descendantsOf(store, template);
  const entry = (member: Template | Desktop | Deployment): Json => {
    if (!mayDelete(store, caller, member)) return {};
    const kind = "kind" in member ? member.kind : "deployment";
    return { id: member.id, kind, name: member.name, user: store.users.require(member.userId).username };
  };
  const domains = [...family.templates, ...family.desktops].map(entry);
  const deployments = family.deployments.map(entry);
  const pending = [...domains, ...deployments].some(({ id }) => id === undefined);
  return { domains, deployments, pending, is_duplicated: template.duplicateOf !== undefined, cross_category: false };
}
