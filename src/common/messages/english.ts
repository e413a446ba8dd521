// The English errors and messages of every area. A code is unique across areas.

import * as account from "./en/account";
import * as accountSettings from "./en/account-settings";
import * as app from "./en/app";
import * as bastionSettings from "./en/bastion-settings";
import * as bookAhead from "./en/book-ahead";
import * as bookings from "./en/bookings";
import * as category from "./en/category";
import * as checks from "./en/checks";
import * as classes from "./en/classes";
import * as core from "./en/core";
import * as desktops from "./en/desktops";
import * as directLink from "./en/direct-link";
import * as doctor from "./en/doctor";
import * as exams from "./en/exams";
import * as groups from "./en/groups";
import * as hardware from "./en/hardware";
import * as labs from "./en/labs";
import * as media from "./en/media";
import * as names from "./en/names";
import * as network from "./en/network";
import * as pictures from "./en/pictures";
import * as server from "./en/server";
import * as spreadsheets from "./en/spreadsheets";
import * as ssh from "./en/ssh";
import * as studentVisibility from "./en/student-visibility";
import * as sync from "./en/sync";
import * as templateBuild from "./en/template-build";
import * as templateConversion from "./en/template-conversion";
import * as templates from "./en/templates";
import * as updates from "./en/updates";
import * as users from "./en/users";
import * as viewers from "./en/viewers";
import * as vpn from "./en/vpn";
import * as yaml from "./en/yaml";

// Neither table has a prototype, so V8 builds it as a hash table, which takes a millisecond less at each start.
export const errors = {
  __proto__: null,
  ...account.errors,
  ...accountSettings.errors,
  ...app.errors,
  ...bookings.errors,
  ...category.errors,
  ...pictures.errors,
  ...bookAhead.errors,
  ...templateConversion.errors,
  ...bastionSettings.errors,
  ...checks.errors,
  ...classes.errors,
  ...core.errors,
  ...desktops.errors,
  ...doctor.errors,
  ...exams.errors,
  ...yaml.errors,
  ...groups.errors,
  ...hardware.errors,
  ...labs.errors,
  ...media.errors,
  ...names.errors,
  ...network.errors,
  ...server.errors,
  ...spreadsheets.errors,
  ...ssh.errors,
  ...sync.errors,
  ...templateBuild.errors,
  ...templates.errors,
  ...updates.errors,
  ...users.errors,
  ...viewers.errors,
  ...vpn.errors,
};

export const messages = {
  __proto__: null,
  ...account.messages,
  ...accountSettings.messages,
  ...bookings.messages,
  ...category.messages,
  ...directLink.messages,
  ...bookAhead.messages,
  ...templateConversion.messages,
  ...bastionSettings.messages,
  ...studentVisibility.messages,
  ...checks.messages,
  ...classes.messages,
  ...core.messages,
  ...desktops.messages,
  ...doctor.messages,
  ...exams.messages,
  ...groups.messages,
  ...hardware.messages,
  ...labs.messages,
  ...media.messages,
  ...names.messages,
  ...spreadsheets.messages,
  ...ssh.messages,
  ...sync.messages,
  ...templateBuild.messages,
  ...templates.messages,
  ...updates.messages,
  ...users.messages,
  ...viewers.messages,
  ...vpn.messages,
};
