import { account } from "./en/account";
import { app } from "./en/app";
import { classes } from "./en/classes";
import { core } from "./en/core";
import { desktops } from "./en/desktops";
import { doctor } from "./en/doctor";
import { library } from "./en/library";
import { network } from "./en/network";
import { seeds } from "./en/seeds";
import { server } from "./en/server";
import { ssh } from "./en/ssh";
import { updates } from "./en/updates";
import { viewers } from "./en/viewers";

/** Codes are stable, and unique across areas: scripts and translations rely on them. */
export const areas = {
  core,
  network,
  account,
  server,
  desktops,
  library,
  classes,
  seeds,
  ssh,
  viewers,
  updates,
  app,
  doctor,
};

export const errorTexts = {
  ...core.errors,
  ...network.errors,
  ...account.errors,
  ...server.errors,
  ...desktops.errors,
  ...library.errors,
  ...classes.errors,
  ...seeds.errors,
  ...ssh.errors,
  ...viewers.errors,
  ...updates.errors,
  ...app.errors,
  ...doctor.errors,
};

export const phraseTexts = {
  ...core.phrases,
  ...network.phrases,
  ...account.phrases,
  ...server.phrases,
  ...desktops.phrases,
  ...library.phrases,
  ...classes.phrases,
  ...seeds.phrases,
  ...ssh.phrases,
  ...viewers.phrases,
  ...updates.phrases,
  ...app.phrases,
  ...doctor.phrases,
};
