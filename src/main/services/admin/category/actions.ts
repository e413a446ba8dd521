import { listCategoryItems } from "./list";
import { deleteCategoryDesktops, stopCategoryDesktops } from "./stop-and-delete";
import { listTeachers, transfer } from "./transfer";

export const categoryActions = {
  list: listCategoryItems,
  stop: stopCategoryDesktops,
  delete: deleteCategoryDesktops,
  teachers: listTeachers,
  transfer,
};
