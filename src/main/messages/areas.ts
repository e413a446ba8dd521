import { account } from "./areas/account";
import { app } from "./areas/app";
import { classes } from "./areas/classes";
import { core } from "./areas/core";
import { desktops } from "./areas/desktops";
import { doctor } from "./areas/doctor";
import { library } from "./areas/library";
import { network } from "./areas/network";
import { seeds } from "./areas/seeds";
import { server } from "./areas/server";
import { ssh } from "./areas/ssh";
import { updates } from "./areas/updates";
import { viewers } from "./areas/viewers";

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
