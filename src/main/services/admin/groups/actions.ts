import { createGroup } from "../create-group";
import { registrationCode, registrationCodes } from "./codes";
import { deleteGroup } from "./delete";
import { listGroups } from "./list";
import { setGroupQuota, showGroupQuota } from "./quota";
import { setGroupActive } from "./set-active";

export const groupActions = {
  list: listGroups,
  create: createGroup,
  codes: registrationCodes,
  code: registrationCode,
  quota: showGroupQuota,
  setQuota: setGroupQuota,
  setActive: setGroupActive,
  delete: deleteGroup,
};
