// The English labels of the window, by group. They are apart from english.ts so that the CLI's bundle leaves them out.

import * as account from "./en/account";
import * as accountSettings from "./en/account-settings";
import * as app from "./en/app";
import * as bastionSettings from "./en/bastion-settings";
import * as bookAhead from "./en/book-ahead";
import * as bookings from "./en/bookings";
import * as category from "./en/category";
import * as checks from "./en/checks";
import * as classes from "./en/classes";
import * as components from "./en/components";
import * as desktops from "./en/desktops";
import * as directLink from "./en/direct-link";
import * as doctor from "./en/doctor";
import * as exams from "./en/exams";
import * as files from "./en/files";
import * as groups from "./en/groups";
import * as hardware from "./en/hardware";
import * as help from "./en/help";
import * as labs from "./en/labs";
import * as media from "./en/media";
import * as menus from "./en/menus";
import * as names from "./en/names";
import * as people from "./en/people";
import * as pictures from "./en/pictures";
import * as server from "./en/server";
import * as spreadsheets from "./en/spreadsheets";
import * as ssh from "./en/ssh";
import * as states from "./en/states";
import * as studentVisibility from "./en/student-visibility";
import * as sync from "./en/sync";
import * as templateBuild from "./en/template-build";
import * as templateConversion from "./en/template-conversion";
import * as templates from "./en/templates";
import * as terminal from "./en/terminal";
import * as trash from "./en/trash";
import * as updates from "./en/updates";
import * as users from "./en/users";
import * as viewers from "./en/viewers";
import * as vpn from "./en/vpn";

export const labels = {
  ...account.labels,
  ...accountSettings.labels,
  ...app.labels,
  ...bookings.labels,
  ...category.labels,
  ...directLink.labels,
  ...pictures.labels,
  ...bookAhead.labels,
  ...templateConversion.labels,
  ...bastionSettings.labels,
  ...studentVisibility.labels,
  ...checks.labels,
  ...classes.labels,
  ...components.labels,
  ...desktops.labels,
  ...doctor.labels,
  ...exams.labels,
  ...files.labels,
  ...groups.labels,
  ...help.labels,
  ...hardware.labels,
  ...labs.labels,
  ...media.labels,
  ...menus.labels,
  ...names.labels,
  ...people.labels,
  ...server.labels,
  ...spreadsheets.labels,
  ...ssh.labels,
  ...states.labels,
  ...sync.labels,
  ...templateBuild.labels,
  ...templates.labels,
  ...terminal.labels,
  ...trash.labels,
  ...updates.labels,
  ...users.labels,
  ...viewers.labels,
  ...vpn.labels,
};
